namespace SecurityGames;

/// <summary>The best plan of at most d strategies that we can find for an isolated game, in time near linear in its size.</summary>
internal static class FewStrategies
{
    /// <summary>From here on peeling has more than caught up with a search over ten probabilities.</summary>
    private const int PeelingAloneFrom = 13;

    public static Candidate Best(SolveRun run, int support)
    {
        var (game, bound) = (run.Game, run.Certificate.Bound);
        var targets = Array.FindAll(run.Contested, u => game.Values[u] > bound);
        var peeled = Candidate.BestMix(run, new Peeling(game, targets, Math.Min(support, 100)).Best(bound, run.Stop));
        run.Report("peeling", peeled.Loss);
        if (support >= PeelingAloneFrom || run.IsOptimal(peeled.Loss) || targets.Length == 0)
            return peeled;

        var d = Math.Min(support, OddsSearch.MostStrategies);
        var (byValue, byThreshold) = Parallelism.Both(
            () => Arrays.Descending(targets, u => game.Values[u]),
            () => Arrays.Descending(targets, u => game.Thresholds[u])
        );
        var random = new SeededRandom(run.Options.Seed);
        var streams = new[] { random.Fork(), random.Fork() };
        var (restarts, workEach) = d <= 6 ? (32, 500_000L << d) : (2, Math.Min(500_000L << d, 200_000_000));
        var searched = Parallelism.Map(2, i =>
            new OddsSearch(game, byValue, d, bound, streams[i])
                .Search(restarts, workEach, run.Stop)
                .OrderBy(found => found.Level)
                .Take(targets.Length < 20_000 ? 3 : 1)
                .Select(found =>
                    Candidate.BestMix(
                        run,
                        new SubsetAssignment(game, run.Engine, byThreshold, new(found.Odds), streams[i]).Best(
                            bound,
                            found.Level,
                            run.Stop
                        )
                    )
                )
                .MinBy(candidate => candidate.Loss)!
        );
        return searched.Prepend(peeled).MinBy(candidate => candidate.Loss)!;
    }
}
