namespace SecurityGames;

/// <summary>OPT_f in the isolated model: the level L at which Σ θ·max(0, 1 − L/α) = R.</summary>
internal static class WaterFilling
{
    public static double Level(Game game, int[] targets, double budget)
    {
        // The cost is convex and piecewise linear in L, so Newton's method from 0 ends on the exact root.
        var values = game.Values.Raw;
        var thresholds = game.Thresholds.Raw;
        for (var level = 0.0; ; )
        {
            var cost = 0.0;
            var slope = 0.0;
            foreach (var u in targets)
            {
                if (values[u] <= level)
                    continue;
                cost += thresholds[u];
                slope += thresholds[u] / values[u];
            }
            if (level == 0 && cost <= Tolerance.Spendable(budget))
                return 0;
            var next = slope > 0 ? (cost - budget) / slope : level;
            if (next <= level)
                return level;
            level = next;
        }
    }

    public static double Level(Game game, double budget) =>
        Level(game, Arrays.IndicesWhere(game.Count, u => game.Thresholds[u] > 0), budget);

    /// <summary>
    /// The attack under which a unit of resource saves the same on every target at or above the level.
    /// </summary>
    public static Certificate CertificateAt(Game game, double level) =>
        PriceBound.ForPrices(game, Arrays.Of(game.Count, u => game.Values[u] >= level * (1 - 1e-12) ? 1.0 : 0));
}
