namespace SecurityGames;

/// <summary>How much column generation may do before it gives up on a proof.</summary>
/// <param name="Rounds">Solves of ProbLP.</param>
/// <param name="Searches">Exhaustive searches for a best reply.</param>
/// <param name="Nodes">Branch-and-bound nodes in each search.</param>
internal sealed record Effort(int Rounds, int Searches, long? Nodes)
{
    public static Effort Unlimited { get; } = new(int.MaxValue, int.MaxValue, null);
}

/// <summary>
/// OPT_m by column generation. ProbLP's duals are an attack; a strategy that does better against it than the pool
/// does joins the pool, and a proof that none does closes the gap. Cheap replies come first.
/// </summary>
internal sealed class ColumnGeneration(SolveRun run, Effort effort)
{
    private const int RepliesPerRound = 4;
    private const int TriesPerRound = 40;
    private const int VariantsPerSearch = 20;

    /// <summary>The weight of earlier attacks in the one that cheap replies aim at. Raw duals swing wildly.</summary>
    private const double Smoothing = 0.6;

    private readonly Game game = run.Game;
    private readonly SeededRandom random = new(run.Options.Seed);

    public Candidate Solve(IEnumerable<PureStrategy> seeds)
    {
        using var pool = new StrategyPool(game, run.Engine);
        foreach (var strategy in seeds)
            pool.Add(strategy);
        var (quick, exhaustive) = (
            new QuickReply(game, run.Defender, random),
            new BestReply(game, run.Engine, run.Defender, effort.Nodes, run.Stop)
        );
        var smoothed = BestReply.GainsOf(game, run.Certificate.Attack);
        var mix = pool.Solve();
        for (int round = 0, searches = 0; round < effort.Rounds && !run.IsStopped && !run.IsOptimal(mix.Loss); round++)
        {
            run.Report($"column generation, {Words.Count(pool.Count, "strategy", "strategies")}", mix.Loss);
            var attack = mix.AttackOn(game);
            var gains = BestReply.GainsOf(game, attack);
            smoothed = [.. smoothed.Select((earlier, u) => (Smoothing * earlier) + ((1 - Smoothing) * gains[u]))];
            var used = Arrays.IndicesWhere(mix.Probabilities.Length, k => mix.Probabilities[k] > 0);
            var toBeat = used.Max(k => Saved(pool.Statuses[k])) + (Tolerance.Optimality / 20 * mix.Loss);

            var promising = Arrays
                .Descending(Enumerable.Range(0, pool.Count), k => Saved(pool.Statuses[k]))
                .Take(3 * used.Length)
                .ToArray();
            var added = 0;
            for (
                var attempt = 0;
                attempt < TriesPerRound
                    && added < RepliesPerRound
                    && (added == 0 || attempt < 2 * RepliesPerRound)
                    && !run.IsStopped;
                attempt++
            )
            {
                if (
                    TryAdd(
                        quick.Next(
                            attempt < RepliesPerRound ? smoothed : gains,
                            attempt % 4 == 0 ? null : pool.Statuses[promising[random.Next(promising.Length)]]
                        )
                    )
                )
                    added++;
            }
            if (added == 0)
            {
                if (searches++ >= effort.Searches)
                    break;
                var (reply, certificate) = exhaustive.Against(attack);
                run.Improve(certificate);
                if (reply.Strategy is null || !TryAdd(reply.Strategy))
                    break;

                // A search is dear, and finds a kind of reply that the cheap ones missed. Its variants save later searches.
                var found = Defence.Defended(game, reply.Strategy);
                for (var variant = 0; variant < VariantsPerSearch && !game.IsIsolated && !run.IsStopped; variant++)
                    TryAdd(quick.Next(gains, found));
            }
            mix = pool.Solve(run.Stop);

            double Saved(TargetSet defended) =>
                mix.Attack.Sum(entry => defended[entry.Target] ? gains[entry.Target] : 0);

            bool TryAdd(PureStrategy reply) =>
                Saved(Defence.Defended(game, reply)) > toBeat && pool.Add(quick.Filled(reply, pool.Losses));
        }
        return Candidate.Of(game, pool.ToStrategy(mix));
    }
}
