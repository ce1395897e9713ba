namespace SecurityGames;

/// <summary>Cuts a pool of strategies down to the best d that it can find.</summary>
internal static class SupportReduction
{
    /// <summary>How many of the least likely strategies are each tried as the one to drop.</summary>
    private const int Shortlist = 4;

    public static Candidate To(SolveRun run, IReadOnlyCollection<PureStrategy> pool, int support)
    {
        var current = Candidate.BestMix(run, pool);
        while (current.Strategy.Support - support is > 0 and var excess)
        {
            // The strategies come likeliest first.
            PureStrategy[] strategies = [.. current.Strategy.Strategies];
            current =
                run.IsStopped ? Candidate.BestMix(run, strategies[..support])
                : excess > 2 * Shortlist || run.Game.Count > 1000
                    ? Candidate.BestMix(run, strategies[..^((excess + 3) / 4)])
                : Enumerable
                    .Range(1, Math.Min(Shortlist, strategies.Length))
                    .Select(last => Candidate.BestMix(run, [.. strategies[..^last], .. strategies[^(last - 1)..]]))
                    .MinBy(candidate => candidate.Loss)!;
        }
        return current;
    }
}
