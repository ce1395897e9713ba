namespace SecurityGames;

/// <summary>
/// OPT_m by column generation.
/// <list type="number">
/// <item>Solve ProbLP over the pool. Its duals are an attack.</item>
/// <item>Add cheap replies that save more against that attack than any strategy in the pool does.</item>
/// <item>If none is found, search for the best reply. Its proven bound gives a lower bound on OPT_m.</item>
/// <item>Go back to step 1, until the loss meets the bound or even the best reply saves no more.</item>
/// </list>
/// </summary>
internal static class ColumnGeneration
{
    /// <summary>The weight of earlier attacks in the one that cheap replies aim at. Raw duals swing wildly.</summary>
    private const double Smoothing = 0.6;

    /// <summary>The work of one branch-and-bound node, for each target.</summary>
    private const double NodeWork = 1.5e-5;

    /// <summary>With fewer targets than this, a search for the best reply is quicker than annealing.</summary>
    private const int FewTargets = 16;

    /// <summary>An allowance below this for each target would be gone before the pool had changed much.</summary>
    private const double LeastWorkPerTarget = 1e-3;

    /// <summary>About the most targets for which it reaches a proof within seconds.</summary>
    public static int Provable(Game game) => game.IsIsolated ? 128 : 56;

    /// <summary>
    /// From 1 for a game that it can prove towards 0: both its rounds and their cost grow with the targets.
    /// </summary>
    public static double Promise(Game game) =>
        Math.Min(1, Math.Pow((double)Provable(game) / game.ContestedTargets().Length, 3));

    public static bool IsAffordable(Workbench bench) => bench.Meter.Left >= LeastWorkPerTarget * bench.Contested.Length;

    /// <summary>Improves the widest mix and the bound, from the pool, until they meet or the bench is done.</summary>
    public static BestSoFar Improve(Workbench bench, BestSoFar best)
    {
        if (best.KnowsOptimum)
            return best;

        var game = bench.Game;
        using var pool = new StrategyPool(game, bench.Engine);
        foreach (var strategy in best.Pool.Prepend(best.PureStrategy))
            pool.Add(strategy);

        var random = new SeededRandom(bench.Options.Seed);
        var quick = new QuickReply(game, bench.Defender, random);
        var exhaustive = new BestReply(bench, NodeLimit(bench));
        var annealed =
            game.IsIsolated || bench.Contested.Length < FewTargets ? null : new AnnealedReplies(bench, random);
        var smoothed = BestReply.GainsOf(game, best.Certificate.Attack);
        var mix = pool.Solve(bench.Stop);
        for (var round = 1; !bench.IsStopped && !best.Certificate.Proves(mix.Loss); round++)
        {
            var size = Words.Count(pool.Count, "strategy", "strategies");
            bench.Report($"column generation, {size}", mix.Loss, best.Bound);

            var isLast = bench.IsDone;
            var pricing = new Pricing(bench, pool, mix, quick);
            smoothed = [.. smoothed.Select((old, u) => (Smoothing * old) + ((1 - Smoothing) * pricing.Gains[u]))];
            var isAdded = !isLast && pricing.AddCheapReplies(smoothed, random);
            if (annealed is not null && !isLast && (!isAdded || annealed.BeatsGrowing))
                isAdded |= pricing.AddAnnealedReplies(annealed);

            // The last attack is the best informed, so it gets a search whenever a proof is within reach.
            if (isLast ? bench.Contested.Length <= Provable(game) : !isAdded)
            {
                var (reply, proof) = exhaustive.Against(mix.AttackOn(game));
                best = best.Proving(proof);

                isAdded = reply.Strategy is not null && pricing.AddWithVariants(reply.Strategy);
            }
            if (isAdded)
                mix = pool.Solve(bench.Stop);
            if (isLast || !isAdded)
                break;
        }

        var promising = new Pricing(bench, pool, mix, quick).Promising().Select(k => pool.Strategies[k]);
        var widest = Candidate.Of(game, pool.ToStrategy(mix));
        return (best with { Pool = [.. promising] }).Offered(widest, "column generation", support: 0);
    }

    private static long? NodeLimit(Workbench bench) =>
        double.IsFinite(bench.Meter.Left)
            ? (long)Math.Ceiling(bench.Meter.Left / (NodeWork * bench.Contested.Length))
            : null;
}
