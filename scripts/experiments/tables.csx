#load "datasets.csx"
using SecurityGames;
using static SecurityGames.Prelude;

// %% [markdown]
// # Tables 2 and 3: the isolated model
//
// The paper's figure is from one draw that is not published. Ours is the mean over the seeds, ± half their range.
// On a thousand targets $\text{OPT}_f$ itself moves by several percent from draw to draw, so compare the gaps
// between rows, not the rows. $L_m(D, p^*)$ is from the first seed only, as the change from $L_m(D, p)$.

// %%
var paper = new Dictionary<string, double[]>
{
    ["OPT_f(R − θmax)"] = [4.161, 4.32, 4.281, 4.273, 4.285, 4.293],
    ["L_m(D, p)"] = [4.161, 4.32, 4.281, 4.273, 4.285, 4.293],
    ["L_m(D, p*) − L_m(D, p)"] = [-0.014, -0.004, -0.001, 0, double.NaN, double.NaN],
    ["|D|"] = [268, 671, 1900, 2592, 6052, 9957],
    ["OPT_f(R)"] = [4.139, 4.314, 4.28, 4.273, 4.285, 4.293],
    ["Patching(5)"] = [4.41, 4.5, 4.5, 4.5, 4.5, 4.5],
    ["Patching(30)"] = [4.161, 4.326, 4.29, 4.291, 4.324, 4.319],
    ["seconds, L_m(D, p)"] = [0.2, 3.2, 57, 214, 1027, 9370],
    ["seconds, Patching(5)"] = [0.3, 0.8, 3.3, 6.5, 14, 45],
    ["seconds, Patching(30)"] = [2.3, 8.2, 37, 73, 165, 523],
};

IEnumerable<(string Row, double Figure)> Measure(Game game, bool bestMix)
{
    yield return (
        "OPT_f(R − θmax)",
        OptimalFractional(game.WithBudget(Math.Max(0, game.Budget - game.Thresholds.Max()))).Loss
    );
    yield return ("OPT_f(R)", OptimalFractional(game).Loss);
    var solvers = new (string Name, Func<Plan> Solve)[]
    {
        ("L_m(D, p)", () => Rounding(game)),
        ("comb", () => Comb(game)),
        ("Patching(5)", () => Patching(game, 5)),
        ("auto(5)", () => Auto(game, 5)),
        ("Patching(30)", () => Patching(game, 30)),
        ("auto(30)", () => Auto(game, 30)),
    };
    foreach (var (name, solve) in solvers)
    {
        var (plan, seconds) = Timed(solve);
        yield return (name, plan.Loss);
        yield return ($"seconds, {name}", seconds);
        if (name == "L_m(D, p)")
            yield return ("|D|", plan.Support);
    }
    if (!bestMix)
        yield break;
    var (best, bestSeconds) = Timed(() => Rounding(game, bestMix: true, timeLimit: 120));
    yield return (
        "L_m(D, p*) − L_m(D, p)",
        best.Provenance.StoppedEarly ? double.NaN : best.Loss - Rounding(game).Loss
    );
    yield return ("seconds, L_m(D, p*)", bestSeconds);
}

// %% [markdown]
// The paper's seconds are from Gurobi on 32 threads, and are context, not a ratio. $|D|$ is the length of a random
// walk's cycles, and varies widely.

// %%
foreach (var (i, dataset) in datasets.Index().Take(small ? 1 : 6))
{
    var rows = seeds
        .SelectMany(seed => Measure(Isolated(dataset, seed), seed == seeds[0]))
        .GroupBy(entry => entry.Row, entry => entry.Figure);
    Show(
        $"{dataset.Name}: {NodesOf(dataset):N0} targets",
        rows.OrderBy(row => row.Key.StartsWith("seconds"))
            .Select(row => new
            {
                Quantity = row.Key,
                Paper = paper.TryGetValue(row.Key, out var printed) && !double.IsNaN(printed[i])
                    ? printed[i].ToString()
                    : "",
                Ours = row.Any(double.IsNaN) ? "not finished"
                : row.Count() == 1 ? Rounded(row.First(), "0.#####")
                : Spread(row, row.Key == "|D|" ? "0" : "0.0000"),
            })
    );
}
