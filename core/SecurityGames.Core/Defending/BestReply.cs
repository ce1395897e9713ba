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
internal sealed class BestReply(Game game, ILpEngine engine, Defender defender, long? nodeLimit, CancellationToken stop)
{
    /// <summary>About 100 MB of packings. Past that, branch and bound is the better way.</summary>
    private const int MostPackings = 6_000_000;

    /// <summary>Gains are scaled to this total, which puts the engine's absolute tolerances far below ours.</summary>
    private const double TotalGain = 1e4;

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
        if (Knapsack.Best(wanted, game.Thresholds.Raw, u => gains[u], budget, MostPackings) is not { } packed)
            return null;
        return new(PureStrategy.Defending(game, [.. packed.Order()]), packed.Sum(u => gains[u]), IsComplete: true);
    }

    private Reply ByProgram(int[] wanted, double[] gains)
    {
        var total = wanted.Sum(u => gains[u]);
        var unit = wanted.Max(u => game.Thresholds[u]);
        Decision[] r = [.. Decision.Continuous("r").For(Enumerable.Range(0, game.Count))];
        var x = Decision.Boolean("x").For(wanted);
        var model = Model.Maximize(LinearExpression.Sum(wanted.Select(u => TotalGain * gains[u] / total * x[u])));
        model = game.IsIsolated
            ? model.SubjectTo(
                "budget",
                LinearExpression.Sum(wanted.Select(u => game.Thresholds[u] / unit * x[u])) <= game.Budget / unit
            )
            : model
                .SubjectTo("budget", LinearExpression.Sum(r) <= game.Budget / unit)
                .SubjectTo("power", wanted, u => unit / game.Thresholds[u] * game.Network.PowerOf(u, r) >= x[u]);

        using var solver = engine.Open(new() { NodeLimit = nodeLimit });
        while (true)
        {
            var relevant = Arrays.IndicesWhere(impossible.Count, i => impossible[i].All(u => gains[u] > 0));
            var solution = solver.Solve(
                model.SubjectTo("impossible", relevant, i =>
                    LinearExpression.Sum(impossible[i].Select(u => x[u])) <= impossible[i].Length - 1
                ),
                stop
            );
            var bound = solution switch
            {
                Solution.Optimal optimal => optimal.Bound,
                Solution.Feasible feasible => feasible.Bound,
                Solution.Stopped => TotalGain,
                _ => throw Failure.Solver($"the engine could not find a best reply: {solution}"),
            };
            var mostSaved = total * Math.Min(1, bound / TotalGain);
            if (solution.Best is not { } point)
                return new(null, mostSaved, false);

            var chosen = Array.FindAll(wanted, u => point[x[u]] > 0.5);
            var strategy = defender.Defend(TargetSet.Of(game.Count, chosen));
            if (
                strategy is not null
                || solution is not Solution.Optimal
                || stop.IsCancellationRequested
                || !defender.IsExact
            )
            {
                return new(strategy, mostSaved, strategy is not null && solution is Solution.Optimal);
            }
            impossible.Add(chosen);
        }
    }
}
