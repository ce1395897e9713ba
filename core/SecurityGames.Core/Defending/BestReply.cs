using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>The outcome of a search for the allocation that saves most against an attack.</summary>
/// <param name="Strategy">The best one found, if any.</param>
/// <param name="MostSaved">A proven upper bound on what any allocation saves.</param>
/// <param name="IsComplete">Whether the search ran to its end.</param>
internal sealed record Reply(PureStrategy? Strategy, double MostSaved, bool IsComplete);

/// <summary>
/// Maximises Σ gain·x over allocations: a knapsack when isolated, and a mixed-integer program with sharing.
/// </summary>
internal sealed class BestReply(Workbench bench, long? nodeLimit = null)
{
    /// <summary>About 100 MB of packings. Past that, branch and bound is the better way.</summary>
    private const int MostPackings = 6_000_000;

    /// <summary>Gains are scaled to this total, which puts the engine's absolute tolerances far below ours.</summary>
    private const double TotalGain = 1e4;

    /// <summary>More rows for a target prune a little more, but slow every node as much.</summary>
    private const int MostCutoffs = 4;

    private const double WorkPerPacking = 4e-8;

    private readonly Game game = bench.Game;

    /// <summary>Sets that passed the engine's tolerance but not ours.</summary>
    private readonly List<int[]> impossible = [];

    public static double[] GainsOf(Game game, IReadOnlyList<double> attack) =>
        Arrays.Of(game.Count, u => game.Thresholds[u] > 0 ? attack[u] * game.Values[u] : 0);

    /// <summary>The reply to an attack, and the bound that it proves.</summary>
    public (Reply Reply, Certificate Certificate) Against(double[] attack)
    {
        var gains = GainsOf(game, attack);
        var wanted = Arrays.IndicesWhere(game.Count, u => gains[u] > 0 && game.CanDefend(u));
        var reply =
            wanted.Length == 0 ? new(null, 0, IsComplete: true) : ByKnapsack(wanted, gains) ?? ByProgram(wanted, gains);
        return (reply, new(attack.Freeze(), Math.Max(0, gains.Sum() - reply.MostSaved), Argument.BestReply));
    }

    /// <summary>Null with sharing, or if the knapsack is too large.</summary>
    private Reply? ByKnapsack(int[] wanted, double[] gains)
    {
        if (!game.IsIsolated)
            return null;
        var budget = Tolerance.Spendable(game.Budget);
        var knapsack = new Knapsack(game.Thresholds.Raw, u => gains[u], budget, MostPackings, bench.Stop);
        var packed = knapsack.Pack(wanted);
        bench.Meter.Spend(WorkPerPacking * knapsack.Packings);
        if (packed is null)
            return null;
        return new(PureStrategy.Defending(game, [.. packed.Order()]), packed.Sum(u => gains[u]), IsComplete: true);
    }

    private Reply ByProgram(int[] wanted, double[] gains)
    {
        var total = wanted.Sum(u => gains[u]);
        var x = Decision.Boolean("x").For(wanted);
        var saved = LinearExpression.Sum(wanted.Select(u => TotalGain * gains[u] / total * x[u]));
        var model = WithinBudget(Model.Maximize(saved), wanted, x);

        // Where most targets have all their cutoffs, the engine's own cuts only slow it down.
        var isTight = model.Constraints.Count > MostCutoffs * wanted.Length;
        using var solver = bench.Engine.Open(new() { NodeLimit = nodeLimit, IsTight = isTight });
        while (true)
        {
            var relevant = Arrays.IndicesWhere(impossible.Count, i => impossible[i].All(u => gains[u] > 0));
            var solution = solver.Solve(
                model.SubjectTo("impossible", relevant, i => NotAll(impossible[i])),
                bench.Stop
            );
            var mostSaved = total * Math.Min(1, BoundOf(solution) / TotalGain);
            if (solution.Best is not { } point)
                return new(null, mostSaved, IsComplete: false);

            var chosen = Array.FindAll(wanted, u => point[x[u]] > 0.5);
            if (bench.Defender.Defend(TargetSet.Of(game.Count, chosen)) is { } strategy)
                return new(strategy, mostSaved, IsComplete: solution is Solution.Optimal);
            if (solution is not Solution.Optimal || bench.IsStopped || !bench.Defender.IsExact)
                return new(null, mostSaved, IsComplete: false);
            impossible.Add(chosen);
        }

        Constraint NotAll(int[] targets) => LinearExpression.Sum(targets.Select(u => x[u])) <= targets.Length - 1;
    }

    /// <summary>Lets x be 1 only on targets that one allocation defends. Dominated lenders get no decision.</summary>
    private Model WithinBudget(Model model, int[] wanted, DecisionFamily<int> x)
    {
        var unit = wanted.Max(u => game.Thresholds[u]);
        if (game.IsIsolated)
        {
            var cost = LinearExpression.Sum(wanted.Select(u => game.Thresholds[u] / unit * x[u]));
            return model.SubjectTo("budget", cost <= game.Budget / unit);
        }

        var r = new Lenders(game, wanted).Useful.ToDictionary(v => v, v => Decision.Continuous($"r[{v}]"));
        var cutoffs = wanted.SelectMany(u => Cutoffs(u, r).Select(cutoff => (Target: u, Cutoff: cutoff)));
        return model
            .SubjectTo("budget", LinearExpression.Sum(r.Values) <= game.Budget / unit)
            .SubjectTo("power", cutoffs, row => Defended(row.Target, row.Cutoff));

        // Weights up to the cutoff bring u at most cutoff·R, so the rest of its threshold must come from the weights'
        // excess over it. A cutoff of 0 is the definition. The others say nothing new of a whole x, but much of a
        // fractional one, and so prune the search.
        Constraint Defended(int u, double cutoff)
        {
            var strong = game.Network.RowOf(u).Where(loan => r.ContainsKey(loan.Member) && loan.Weight > cutoff);
            var excess = LinearExpression.Sum(strong.Select(loan => (loan.Weight - cutoff) * r[loan.Member]));
            var rest = 1 - (cutoff * game.Budget / game.Thresholds[u]);
            return unit / game.Thresholds[u] * excess >= rest * x[u];
        }
    }

    /// <summary>0, and a few of the weights on which the whole budget could not defend u, evenly spread.</summary>
    private IEnumerable<double> Cutoffs(int u, Dictionary<int, Decision> lenders)
    {
        var weak = game
            .Network.RowOf(u)
            .Where(loan => lenders.ContainsKey(loan.Member) && loan.Weight * game.Budget < game.Thresholds[u])
            .Select(loan => loan.Weight)
            .Order()
            .ToArray();

        var count = Math.Min(MostCutoffs, weak.Length);
        return Enumerable.Range(1, count).Select(i => weak[(i * weak.Length / count) - 1]).Prepend(0).Distinct();
    }

    private static double BoundOf(Solution solution) =>
        solution switch
        {
            Solution.Optimal optimal => optimal.Bound,
            Solution.Feasible feasible => feasible.Bound,
            Solution.Stopped => TotalGain,
            _ => throw Failure.Solver($"the engine could not find a best reply: {solution}"),
        };
}
