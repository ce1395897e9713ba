namespace SecurityGames;

/// <summary>
/// What one unit of the loss L and of the resource r stands for in an exported LP. Solvers drop a coefficient below
/// about 1e-12 and accept an error of about 1e-7, so the numbers in the rows are kept near 1.
/// </summary>
internal sealed record ExportUnits(double Loss, double Resource)
{
    // Within these, numbers are left as they are, for whoever reads the file or its solution.
    private const double LeastThreshold = 1e-4;
    private const double WidestRatio = 1e7;

    public static ExportUnits For(Game game)
    {
        var rows = Arrays.IndicesWhere(game.Count, u => game.Values[u] > 0 && game.Thresholds[u] > 0);
        if (rows.Length == 0)
            return new(1, 1);
        var threshold = rows.Max(u => game.Thresholds[u]);
        var ratio = rows.Max(u => game.Values[u] / game.Thresholds[u]);
        if (threshold >= LeastThreshold && ratio is >= 1 / WidestRatio and <= WidestRatio)
            return new(1, 1);

        // A unit of loss below 1 would only move the small number into the objective.
        var resource = PowerNear(threshold);
        return new(Math.Max(1, PowerNear(ratio * resource)), resource);
    }

    /// <summary>θ/α, in these units.</summary>
    public double Slope(Game game, int u) => game.Thresholds[u] / game.Values[u] * (Loss / Resource);

    private static double PowerNear(double number) => Math.Pow(10, Math.Round(Math.Log10(number)));
}
