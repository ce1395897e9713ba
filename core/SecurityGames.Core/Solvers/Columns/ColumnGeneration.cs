namespace SecurityGames;

/// <summary>How much column generation may do before it gives up on a proof.</summary>
/// <param name="Rounds">Solves of ProbLP.</param>
/// <param name="Searches">Exhaustive searches for a best reply.</param>
/// <param name="Nodes">Branch-and-bound nodes in each search.</param>
internal sealed record ColumnLimits(int Rounds, int Searches, long? Nodes)
{
    public static ColumnLimits None { get; } = new(int.MaxValue, int.MaxValue, null);
}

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

    public static (Candidate Mix, Certificate Certificate) Solve(
        Workbench bench,
        Certificate certificate,
        IEnumerable<PureStrategy> seeds,
        ColumnLimits limits
    )
    {
        var game = bench.Game;
        using var pool = new StrategyPool(game, bench.Engine);
        foreach (var strategy in seeds)
            pool.Add(strategy);

        var random = new SeededRandom(bench.Options.Seed);
        var quick = new QuickReply(game, bench.Defender, random);
        var exhaustive = new BestReply(game, bench.Engine, bench.Defender, limits.Nodes, bench.Stop);
        var smoothed = BestReply.GainsOf(game, certificate.Attack);
        var searchesLeft = limits.Searches;
        var mix = pool.Solve();
        for (var round = 0; round < limits.Rounds && !bench.IsStopped && !certificate.Proves(mix.Loss); round++)
        {
            var size = Words.Count(pool.Count, "strategy", "strategies");
            bench.Report($"column generation, {size}", mix.Loss, certificate.Bound);

            var pricing = new Pricing(bench, pool, mix, quick);
            smoothed = [.. smoothed.Select((old, u) => (Smoothing * old) + ((1 - Smoothing) * pricing.Gains[u]))];
            if (!pricing.AddCheapReplies(smoothed, random))
            {
                if (searchesLeft == 0)
                    break;
                searchesLeft--;

                var (reply, proof) = exhaustive.Against(mix.AttackOn(game));
                certificate = Certificate.Stronger(certificate, proof);
                if (reply.Strategy is null || !pricing.AddWithVariants(reply.Strategy))
                    break;
            }
            mix = pool.Solve(bench.Stop);
        }
        return (Candidate.Of(game, pool.ToStrategy(mix)), certificate);
    }
}
