#load "datasets.csx"
using SecurityGames;
using static SecurityGames.Prelude;

// %% [markdown]
// # Figures 1 to 3: loss against the number of strategies
//
// Each chart is the first seed's draw. Each table gives the mean over the seeds, ± half their range, of the percent
// by which a plan's loss exceeds $\text{OPT}_f$. The paper's draws are not published, and its figures print no
// numbers, so they are compared with what its text says.

// %%
void Figure(IEnumerable<Dataset> some, Func<Dataset, int, Game> draw, int[] autoSupports)
{
    var rows = new List<object>();
    foreach (var dataset in some)
    {
        var runs = seeds
            .Select(seed => draw(dataset, seed))
            .Select(game => new
            {
                Game = game,
                Bound = OptimalFractional(game).Loss,
                Patching = PatchingSteps(game).Select(step => step.Plan.Loss).ToList(),
                Auto = autoSupports.Select(d => Auto(game, d)).Select(plan => (plan.Loss, plan.LowerBound)).ToList(),
                Comb = game.IsIsolated ? Comb(game).Loss : double.NaN,
            })
            .ToList();
        var first = runs[0];
        var name = first.Game.IsIsolated ? dataset.Name : Label(dataset);
        int[] ends = [1, 30];
        Show(
            Chart(
                name,
                "strategies, d",
                "loss",
                Line("Patching", Enumerable.Range(1, 30), d => d, d => At(first.Patching, d)),
                Dots("auto", autoSupports.Index(), entry => entry.Item, entry => first.Auto[entry.Index].Loss),
                Dashed("OPT_f", ends, d => d, _ => first.Bound),
                first.Game.IsIsolated
                    ? Dashed("comb", ends, d => d, _ => first.Comb)
                    : Dashed("proven bound", ends, d => d, _ => first.Auto[^1].LowerBound)
            )
        );

        string Excess(Func<int, double> loss) =>
            Spread(runs.Select((run, i) => run.Bound > 0 ? 100 * (loss(i) / run.Bound - 1) : 0), "0.00");
        rows.Add(
            new
            {
                Dataset = name,
                Patching_5 = Excess(i => At(runs[i].Patching, 5)),
                Auto_5 = Excess(i => runs[i].Auto[0].Loss),
                Patching_30 = Excess(i => At(runs[i].Patching, 30)),
                Auto_30 = Excess(i => runs[i].Auto[^1].Loss),
                Comb = first.Game.IsIsolated ? Excess(i => runs[i].Comb) : "-",
                Bound = Excess(i => runs[i].Auto[^1].LowerBound),
            }
        );
    }
    Show(rows);
}

// Patching stops early at a proven optimum.
double At(List<double> losses, int d) => losses[Math.Min(d, losses.Count) - 1];

// %% [markdown]
// ## Figure 1: equal thresholds
//
// The paper reports Patching within 5% by $d = 5$ on most datasets, and almost optimal by 30. Here the comb is
// optimal. It is above $\text{OPT}_f$ only where a fifth of the targets is not a whole number.

// %%
Figure(small ? datasets[..1] : datasets, EqualThresholds, [5, 30]);

// %% [markdown]
// ## Figure 2: general thresholds
//
// The paper reports much the same as for equal thresholds. Our Patching is usually ahead of the paper's at $d = 5$
// because of how it settles the ties that the paper leaves open.

// %%
Figure(small ? datasets[..1] : datasets, Isolated, [5, 30]);

// %% [markdown]
// ## Figure 3: sharing
//
// The paper reports that Patching levels off after about ten strategies, well above $\text{OPT}_f$, and cannot say
// whether the plan or the bound is to blame. Both are: `auto` lowers the one and raises the other. A synthetic
// network has the size of the real one but not its communities, so its figures say little about the real one.

// %%
Figure(datasets[..(small ? 1 : 3)], Sharing, [5, 30]);
