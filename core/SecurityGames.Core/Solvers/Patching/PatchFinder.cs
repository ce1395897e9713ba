namespace SecurityGames;

/// <summary>A strategy that FindR found, and whether it fell back on a random order to find it.</summary>
internal sealed record Patch(PureStrategy Strategy, bool AtRandom);

/// <summary>FindR (Algorithm 6): a strategy for the targets that the current mix serves worst.</summary>
internal sealed class PatchFinder(Game game, int[] contested, Defender defender, long seed)
{
    /// <summary>Losses that agree to this many parts of the worst are tied.</summary>
    private const double Resolution = 1 << 28;
    private readonly SeededRandom random = new(seed);
    private readonly Rank[] ranks = new Rank[contested.Length];
    private readonly double[] undefended = new double[game.Count];

    /// <summary>Null if the pool already defends both the worst-served targets and a random choice.</summary>
    public Patch? Find(StrategyPool pool, double[] losses)
    {
        RankByLoss(pool, losses);
        var worstServed = defender.MaxTop(ranks);
        if (!pool.Defends(worstServed.Targets))
            return new(worstServed.Strategy, AtRandom: false);

        for (var i = 0; i < ranks.Length; i++)
            ranks[i] = new(random.NextDouble(), 0, contested[i]);
        var drawn = defender.MaxTop(ranks);
        return pool.Defends(drawn.Targets) ? null : new(drawn.Strategy, AtRandom: true);
    }

    // The paper leaves ties open. Breaking them by position stalls well above its own figures.
    private void RankByLoss(StrategyPool pool, double[] losses)
    {
        pool.ShareUndefended(undefended);
        var values = game.Values.Raw;
        var worst = Arrays.Largest(losses);
        var scale = worst > 0 ? Resolution / worst : 0;
        for (var i = 0; i < ranks.Length; i++)
        {
            var u = contested[i];
            ranks[i] = new(Math.Round(losses[u] * scale), Math.Round(values[u] * undefended[u] * scale), u);
        }
    }
}
