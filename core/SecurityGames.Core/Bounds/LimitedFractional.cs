using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// LP_f with a least and a most amount on each target, which Newton's method on prices does not allow for.
/// </summary>
internal static class LimitedFractional
{
    /// <summary>Enough to bring any interval of doubles down to rounding error.</summary>
    private const int Halvings = 60;

    /// <summary>About this many seconds of simplex, after which a first-order method takes over.</summary>
    private const double SimplexWork = 10;

    /// <summary>The best allocation for these targets, and the attack that it answers; null if stopped.</summary>
    public static (double[] Resources, double[] Attack)? Solve(
        Game game,
        int[] targets,
        ILpEngine engine,
        CancellationToken stop
    ) => game.IsIsolated || targets.Length == 0 ? Filled(game, targets) : ByProgram(game, targets, engine, stop);

    /// <summary>Bisects the level. Each target gets what it needs for that, within its limits.</summary>
    private static (double[], double[]) Filled(Game game, int[] targets)
    {
        var least = Arrays.Of(game.Count, game.Rules.LeastAt);
        var most = Arrays.Of(game.Count, game.Rules.MostAt);
        var budget = Tolerance.Spendable(game.Rules.RoundDown(game.Budget));
        var floor = targets.Select(LeastLoss).Append(0).Max();
        var low = floor;
        var high = At(floor).Sum() <= budget ? floor : game.Values.Max();
        for (var step = 0; step < Halvings && low < high; step++)
        {
            var middle = (low + high) / 2;
            if (At(middle).Sum() <= budget)
                high = middle;
            else
                low = middle;
        }

        // If the budget is what limits the level, a unit must save the same everywhere; otherwise a capacity does.
        var attack = new double[game.Count];
        var wanted = At(low);
        foreach (var u in targets.Where(u => high > floor ? wanted[u] > least[u] : LeastLoss(u) == floor))
            attack[u] = game.Thresholds[u] / game.Values[u];
        return (At(high), attack);

        double LeastLoss(int u) => game.Values[u] * (1 - (most[u] / game.Thresholds[u]));

        double[] At(double level)
        {
            var amounts = least.ToArray();
            foreach (var u in targets)
                amounts[u] = Math.Min(
                    most[u],
                    Math.Max(least[u], game.Thresholds[u] * Defence.Need(game.Values[u], level))
                );
            return amounts;
        }
    }

    private static (double[], double[])? ByProgram(Game game, int[] targets, ILpEngine engine, CancellationToken stop)
    {
        var mean = new MeanAllocation(game);
        var richest = targets.Max(u => game.Values[u]);
        var loss = Decision.Continuous("L");
        var model = Model
            .Minimize(loss)
            .SubjectTo("loss", targets, u => mean.ShareOfThreshold(u) + (richest / game.Values[u] * loss) >= 1)
            .SubjectTo("budget", mean.FitsBudget);
        if (engine.OptimumOfLarge(model, SimplexWork, stop) is not { } point)
            return null;

        var attack = new double[game.Count];
        foreach (var (row, u) in targets.Index())
            attack[u] = Math.Max(0, point.Duals[row]) / game.Values[u];
        return (mean.At(point), attack);
    }
}
