namespace SecurityGames;

/// <summary>
/// Without sharing, a strategy spends a sum of thresholds. If these are all multiples of one amount, what is left of
/// the budget after the last whole multiple defends nothing.
/// </summary>
internal static class UsableBudget
{
    /// <summary>Thresholds are taken for round numbers if they are whole in thousandths.</summary>
    private const double Parts = 1000;

    private const double LargestWhole = 1e12;
    private const double RoundingError = 1e-14;

    /// <summary>
    /// The most that a strategy can usefully spend on the targets, of which those it can defend count.
    /// </summary>
    public static double For(Game game, Func<int, bool> isWanted)
    {
        if (!game.IsIsolated)
            return game.Budget;

        var thresholds = ThresholdsOf(game, isWanted);
        return (Common(thresholds) ?? Divisor(thresholds)) is { } step
            ? step * Math.Floor(Tolerance.Spendable(game.Budget) / step)
            : game.Budget;
    }

    /// <summary>
    /// The threshold that all targets of an isolated game share, apart from those always or never defended.
    /// </summary>
    public static double? CommonThreshold(Game game) => Common(ThresholdsOf(game, isWanted: _ => true));

    // Lazy, since in most games the first few thresholds settle both questions below.
    private static IEnumerable<double> ThresholdsOf(Game game, Func<int, bool> isWanted)
    {
        for (var u = 0; u < game.Count; u++)
        {
            if (game.Thresholds[u] > 0 && isWanted(u) && game.CanDefend(u))
                yield return game.Thresholds[u];
        }
    }

    private static double? Common(IEnumerable<double> thresholds)
    {
        double? common = null;
        foreach (var threshold in thresholds)
        {
            common ??= threshold;
            if (threshold != common)
                return null;
        }
        return common;
    }

    /// <summary>The greatest common divisor, by Euclid's algorithm, if all the thresholds are round.</summary>
    private static double? Divisor(IEnumerable<double> thresholds)
    {
        var divisor = 0L;
        foreach (var threshold in thresholds)
        {
            var whole = Math.Round(threshold * Parts);
            if (whole > LargestWhole || Math.Abs((threshold * Parts) - whole) > RoundingError * whole)
                return null;
            var rest = (long)whole;
            while (rest > 0)
                (divisor, rest) = (rest, divisor % rest);
        }
        return divisor > 0 ? divisor / Parts : null;
    }
}
