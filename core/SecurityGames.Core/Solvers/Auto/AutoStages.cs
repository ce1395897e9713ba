namespace SecurityGames;

/// <summary>The other solvers as stages, in the order in which auto runs them.</summary>
internal sealed class AutoStages(Workbench bench)
{
    /// <summary>
    /// The work that column generation gets before anything dearer starts. It proves most small games.
    /// </summary>
    private const double QuickProofWork = 0.6;

    private readonly int support = bench.Options.Support;
    private readonly int usualSupport = Math.Min(bench.Options.Support, SolveOptions.DefaultSupport);
    private readonly bool canSimplex = bench.Defender.IsExact;

    /// <summary>
    /// Patching is there for its guarantee, so it runs beside the rest and only it uses the shared bench.
    /// </summary>
    public Stage All => Stages.InTurn(bench, Given, Stages.AtOnce(Patch, Stages.InTurn(bench, Searching)));

    private Stage[] Searching =>
        bench.Game.IsIsolated
            ? [Peel, TryToProve, SearchInRounds, UseSupport, PeelWider]
            : [TryToProve, SearchInRounds, UseSupport];

    private BestSoFar Given(BestSoFar best)
    {
        if (bench.Options.Start.Count == 0)
            return best;
        var mix = Candidate.BestMix(bench, bench.Options.Start);
        return best.Offered(mix, "the given strategies", usualSupport)
            .Preferring(SupportReduction.To(bench, mix, usualSupport), "the given strategies");
    }

    // Patching's first 30 iterations are the same whatever follows them, so a larger support is no worse here either.
    private BestSoFar Patch(BestSoFar best) =>
        best.Preferring(PatchingLoop.Best(bench, best, support, bench.Options.Start), "Patching");

    private BestSoFar Peel(BestSoFar best) => Peeled(best, usualSupport);

    private BestSoFar PeelWider(BestSoFar best) => support > usualSupport ? Peeled(best, support) : best;

    private BestSoFar Peeled(BestSoFar best, int d) =>
        best.Offered(FewStrategies.Best(bench, best, d), "odds and targets chosen together", d);

    private BestSoFar TryToProve(BestSoFar best)
    {
        var targets = Reduction.TargetsAbove(bench.Game, best.Bound).Length;
        if (!canSimplex || targets > ColumnGeneration.Provable(bench.Game))
            return best;
        return Stages.Reduced(bench, game => reduced =>
            {
                using var small = bench.For(game, bench.Options.Seed, QuickProofWork);
                return Recombination.Cut(small, ColumnGeneration.Improve(small, reduced), usualSupport);
            })(best);
    }

    private BestSoFar SearchInRounds(BestSoFar best) =>
        Search.Rounds(bench, best, support, canSimplex).LastOrDefault(best);

    private BestSoFar UseSupport(BestSoFar best) =>
        best.Widest.Strategy.Support <= support ? best.Preferring(best.Widest, Recombination.Source) : best;
}
