namespace SecurityGames;

/// <summary>A mixed strategy in the running, with its loss.</summary>
internal sealed record Candidate(MixedStrategy Strategy, double Loss)
{
    public static Candidate Of(Game game, MixedStrategy strategy) => new(strategy, Defence.Loss(game, strategy));

    /// <summary>The best odds over the strategies, or the pure optimum if there are none. Once stopped, ProbLP still gets to finish.</summary>
    public static Candidate BestMix(SolveRun run, IReadOnlyCollection<PureStrategy> strategies) =>
        Of(
            run.Game,
            strategies.Count == 0
                ? ListedStrategy.Always(run.Pure)
                : StrategyPool.BestMix(run.Game, run.Engine, strategies).Strategy
        );
}
