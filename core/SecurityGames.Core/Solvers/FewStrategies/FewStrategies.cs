namespace SecurityGames;

/// <summary>
/// The best plan of at most d strategies that we can find for an isolated game, in time near linear in its size.
/// <list type="number">
/// <item>Peel strategies off one at a time. With many strategies that is all it takes.</item>
/// <item>With few, also search for their odds, and give each target a subset of them.</item>
/// </list>
/// </summary>
internal static class FewStrategies
{
    /// <summary>From here on peeling has more than caught up with a search over ten probabilities.</summary>
    private const int PeelingAloneFrom = 13;

    /// <summary>Peeling's error is down to rounding long before this many strategies.</summary>
    private const int MostPeeled = 100;

    /// <summary>Up to this many odds have many local optima, and many short searches beat a long one.</summary>
    private const int RuggedSupport = 6;

    /// <summary>
    /// Steps of arithmetic for each restart: so many for each subset of the strategies, up to a limit.
    /// </summary>
    private const long WorkPerSubset = 500_000;
    private const long MostWork = 200_000_000;

    /// <summary>
    /// With this many targets, whole ones fit as well as the search predicts, so its best odds suffice.
    /// </summary>
    private const int DivisibleGame = 20_000;

    public static Candidate Best(Workbench bench, BestSoFar start, int support)
    {
        var usable = UsableBudget.For(bench.Game, u => bench.Game.Values[u] > start.Bound);
        var game = bench.Game.WithBudget(Math.Min(usable, bench.Game.Budget));
        var targets = Array.FindAll(bench.Contested, u => game.Values[u] > start.Bound);
        var peeling = new Peeling(game, targets, Math.Min(support, MostPeeled));
        var peeled = start.MixOf(bench, peeling.Best(start.Bound, bench.Stop));
        bench.Report("peeling", peeled.Loss, start.Bound);
        if (support >= PeelingAloneFrom || start.Certificate.Proves(peeled.Loss) || targets.Length == 0)
            return peeled;

        var searched = Searched(bench, game, start, targets, Math.Min(support, OddsSearch.MostStrategies));
        return searched.Prepend(peeled).MinBy(candidate => candidate.Loss)!;
    }

    private static Candidate[] Searched(Workbench bench, Game game, BestSoFar start, int[] targets, int d)
    {
        var (byValue, byThreshold) = Parallelism.Both(
            () => Arrays.Descending(targets, u => game.Values[u]),
            () => Arrays.Descending(targets, u => game.Thresholds[u])
        );
        var restarts = d <= RuggedSupport ? 32 : 2;
        var workEach = Math.Min(WorkPerSubset << d, MostWork);
        var random = new SeededRandom(bench.Options.Seed);
        SeededRandom[] streams = [random.Fork(), random.Fork()];
        return Parallelism.Map(streams.Length, i => BestFrom(streams[i]));

        Candidate BestFrom(SeededRandom stream) =>
            new OddsSearch(game, byValue, d, start.Bound, stream)
                .Search(restarts, workEach, bench.Stop)
                .OrderBy(found => found.Level)
                .Take(targets.Length < DivisibleGame ? 3 : 1)
                .Select(found => Assigned(found, stream))
                .MinBy(candidate => candidate.Loss)!;

        Candidate Assigned(OddsSearch.Found found, SeededRandom stream)
        {
            var assignment = new SubsetAssignment(game, bench.Engine, byThreshold, new Menu(found.Odds), stream);
            return start.MixOf(bench, assignment.Best(start.Bound, found.Level, bench.Stop));
        }
    }
}
