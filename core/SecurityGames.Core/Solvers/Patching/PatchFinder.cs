namespace SecurityGames;

/// <summary>FindR (Algorithm 6): a strategy for the targets that the current mix serves worst.</summary>
internal sealed class PatchFinder(Game game, int[] contested, Defender defender, long seed)
{
    /// <summary>Losses that agree to this many parts of the worst are tied.</summary>
    private const double Resolution = 1 << 28;
    private readonly SeededRandom random = new(seed);
    private readonly Rank[] ranks = new Rank[contested.Length];
    private readonly double[] undefended = new double[game.Count];

    /// <summary>Null if both the worst-served targets and a random choice are already defended by a strategy of the pool.</summary>
    public (TargetSet Targets, PureStrategy Strategy, bool AtRandom)? Find(StrategyPool pool, double[] losses)
    {
        // The paper leaves ties open. Breaking them by position stalls well above its own figures.
        pool.ShareUndefended(undefended);
        var (values, scale) = (game.Values.Raw, Arrays.Largest(losses) is > 0 and var worst ? Resolution / worst : 0);
        for (var i = 0; i < ranks.Length; i++)
        {
            var u = contested[i];
            ranks[i] = new(Math.Round(losses[u] * scale), Math.Round(values[u] * undefended[u] * scale), u);
        }
        var (targets, strategy) = defender.MaxTop(ranks);
        if (!pool.Defends(targets))
            return (targets, strategy, false);

        for (var i = 0; i < ranks.Length; i++)
            ranks[i] = new(random.NextDouble(), 0, contested[i]);
        (targets, strategy) = defender.MaxTop(ranks);
        return pool.Defends(targets) ? null : (targets, strategy, true);
    }
}
