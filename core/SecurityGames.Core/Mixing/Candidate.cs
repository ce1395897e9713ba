namespace SecurityGames;

/// <summary>A mixed strategy in the running, with its loss.</summary>
internal sealed record Candidate(MixedStrategy Strategy, double Loss)
{
    public static Candidate Of(Game game, MixedStrategy strategy) => new(strategy, Defence.Loss(game, strategy));

    public static Candidate Always(Game game, PureStrategy strategy) => Of(game, ListedStrategy.Always(strategy));

    /// <summary>The best odds over the strategies, of which there must be one; if stopped, the best so far.</summary>
    public static Candidate BestMix(
        Workbench bench,
        IEnumerable<PureStrategy> strategies,
        CancellationToken stop = default
    ) => Of(bench.Game, StrategyPool.BestMix(bench.Game, bench.Engine, strategies, stop));
}
