namespace SecurityGames;

/// <summary>The other solvers as stages, and the order in which they suit a game.</summary>
internal sealed class AutoStages(Workbench bench)
{
    /// <summary>An isolated game with more contested targets than this is as good as divisible.</summary>
    private const int LumpyGame = 300;

    /// <summary>A plan this close to the best mix of any support leaves annealing nothing to find.</summary>
    private const double NearPool = 1e-4;

    private static readonly ColumnLimits Thorough = new(Rounds: 400, Searches: 30, Nodes: 3000);
    private static readonly ColumnLimits Brief = new(Rounds: 60, Searches: 3, Nodes: 300);

    private readonly int support = bench.Options.Support;
    private readonly bool firstOrder = !bench.Defender.IsExact;
    private readonly bool isSmall = bench.Contested.Length <= ExactSolver.SmallGame;

    public Stage[] InOrder() =>
        bench.Game.IsIsolated switch
        {
            true when isSmall => [MixGiven, PatchAndPeel, GenerateColumns, AnnealIfCutCost],
            true when bench.Contested.Length <= LumpyGame => [MixGiven, PatchAndPeel, GenerateColumns],
            true => [MixGiven, PatchAndPeel],
            false when isSmall => [MixGiven, Patch, GenerateColumns, Anneal, MixPool, RaiseBound],
            false => [MixGiven, PatchAndAnneal, MixPool, RaiseBound],
        };

    private BestSoFar MixGiven(BestSoFar best) =>
        bench.Options.Start.Count > 0
            ? Enter(best, Candidate.BestMix(bench, bench.Options.Start), "the given strategies")
            : best;

    private BestSoFar Patch(BestSoFar best) => Enter(best, Patched(best), "Patching");

    private BestSoFar PatchAndPeel(BestSoFar best)
    {
        var (patched, few) = Parallelism.Both(() => Patched(best), () => FewStrategies.Best(bench, best, support));
        return Enter(Enter(best, patched, "Patching"), few, "odds and targets chosen together");
    }

    private BestSoFar PatchAndAnneal(BestSoFar best)
    {
        var (patched, annealed) = Parallelism.Both(() => Patched(best), () => Annealed(best));
        return Enter(Enter(best, patched, "Patching"), annealed, "annealing");
    }

    private BestSoFar GenerateColumns(BestSoFar best)
    {
        var limits = isSmall ? Thorough : Brief;
        var (mix, certificate) = ColumnGeneration.Solve(
            bench,
            best.Certificate,
            [best.PureStrategy, .. best.Pool],
            limits
        );
        return Enter(best.Proving(certificate), mix, "column generation");
    }

    private BestSoFar Anneal(BestSoFar best) => Enter(best, Annealed(best), "annealing");

    private BestSoFar AnnealIfCutCost(BestSoFar best) =>
        Tolerance.Gap(best.Plan.Loss, best.PoolLoss) is > NearPool or 0 ? Anneal(best) : best;

    private BestSoFar MixPool(BestSoFar best) =>
        Enter(best, Candidate.BestMix(bench, best.Pool), "the best of several solvers' strategies");

    private BestSoFar RaiseBound(BestSoFar best) =>
        best.Proving(ClusterBound.Raise(bench, best.Certificate, best.PoolLoss));

    private Candidate Patched(BestSoFar best) => PatchingLoop.Best(bench, best, support, bench.Options.Start);

    private Candidate Annealed(BestSoFar best) => Annealing.Best(bench, best, support, firstOrder);

    /// <summary>Pools the mix, and makes it the plan if it is still better once cut to the support.</summary>
    private BestSoFar Enter(BestSoFar best, Candidate mix, string source)
    {
        var pooled = best.Pooling(mix);
        if (mix.Strategy.Support <= support || mix.Loss >= best.Plan.Loss)
            return pooled.Preferring(mix, source);

        var cut = SupportReduction.To(bench, mix.Strategy.Strategies, support);
        return pooled.Preferring(cut, $"{source}, cut to {support} strategies");
    }
}
