namespace SecurityGames;

/// <summary>
/// Column generation against a threat, as <see cref="ColumnGeneration"/> is against the paper's attacker.
/// <list type="number">
/// <item>Find the best odds over the pool, and what more coverage on each target would gain there.</item>
/// <item>Add cheap replies that collect more of those gains than the mix does.</item>
/// <item>If none is found, search for the best reply. It limits every coverage, and so gives a bound.</item>
/// <item>Go back to step 1, until the loss meets the bound or even the best reply collects no more.</item>
/// </list>
/// </summary>
internal sealed class ThreatColumns(Workbench bench, Threat threat, int support)
{
    private const string Source = "column generation";
    private const int RepliesPerRound = 4;
    private const int Tries = 16;

    /// <summary>A reply must collect this share more than the mix does, or it is rounding error.</summary>
    private const double LeastGain = 1e-9;

    /// <summary>
    /// The work of a cheap reply for each entry of the network, and of mixing for each target and strategy.
    /// </summary>
    private const double WorkPerEntry = 1e-6;
    private const double WorkPerStatus = 3e-6;

    /// <summary>The work of one branch-and-bound node, for each target.</summary>
    private const double NodeWork = 1.5e-5;

    private readonly Game game = threat.Game;

    /// <summary>
    /// Improves the plan and the bound, from the pool and a mix of it, until they meet or the allowance is spent.
    /// </summary>
    public BestSoFar Improve(BestSoFar best, MixedStrategy start, double allowance)
    {
        using var plain = bench.For(Limit.Plain(game), bench.Options.Seed, allowance);
        using var pool = new CoveragePool(game, plain.Engine);
        foreach (var (strategy, odds) in start.Strategies.Zip(start.Probabilities))
            pool.Add(strategy with { StoodDown = [] }, odds);
        foreach (var strategy in best.Pool)
            pool.Add(strategy);

        foreach (var guide in new[] { threat.Simpler, threat }.OfType<Threat>())
            best = Generate(plain, pool, guide, best);
        best = best.Offered(StandingDown.Best(threat, pool.ToStrategy(), int.MaxValue), Source, support);
        return Cut(best with { Pool = [.. pool.ToStrategy().Strategies] }, pool.ToStrategy());
    }

    private BestSoFar Generate(Workbench plain, CoveragePool pool, Threat guide, BestSoFar best)
    {
        var random = new SeededRandom(bench.Options.Seed);
        var quick = new QuickReply(plain.Game, plain.Defender, random);
        while (true)
        {
            var aim = guide.Mix(pool, bench.Stop);
            plain.Meter.Spend(WorkPerStatus * game.Count * pool.Count);
            var reach = pool.Reach(pool.Odds);
            var loss = threat.LossOf(reach);
            bench.Report($"{Source}, {Words.Count(pool.Count, "strategy", "strategies")}", loss, best.Bound);
            if (plain.IsDone || best.Certificate.Proves(loss) || aim.Gains.Sum() == 0)
                return aim.Gains.Sum() == 0 ? Proving(Limit.ByPrices(game, aim.Gains), aim) : best;

            var gains = Arrays.Normalised(aim.Gains);
            var spare = Arrays.Of(game.Count, u => game.Stake(u) * (1 - reach[u]));
            var toBeat = Arrays.Dot(gains, reach) + LeastGain;
            var inUse = Arrays.IndicesWhere(pool.Count, k => pool.Odds[k] > 0);
            var added = 0;
            for (var attempt = 0; attempt < Tries && added < RepliesPerRound && !bench.IsStopped; attempt++)
                added += TryAdd(
                    quick.Next(
                        gains,
                        attempt % RepliesPerRound == 0 ? null : pool.Statuses[inUse[random.Next(inUse.Length)]]
                    )
                )
                    ? 1
                    : 0;
            if (added > 0)
                continue;

            var (reply, proof) = new BestReply(plain, NodeLimit(plain)).Against(gains);
            best = Proving(Limit.Of(plain.Game, proof), aim);
            if (reply.Strategy is null || !TryAdd(reply.Strategy))
                return best;

            bool TryAdd(PureStrategy strategy)
            {
                plain.Meter.Spend(WorkPerEntry * game.Network.Members.Count);
                return CoveragePool.Worth(Defence.Defended(game, strategy), gains) > toBeat
                    && pool.Add(quick.Filled(strategy, spare));
            }
        }

        BestSoFar Proving(Limit limit, Aim aim) =>
            best.Proving(threat.Certify(limit, guide == threat ? aim.Attack : null));
    }

    /// <summary>
    /// Drops the least likely strategies and mixes again, down to one below the support: standing down may need a
    /// split.
    /// </summary>
    private BestSoFar Cut(BestSoFar best, ListedStrategy mix)
    {
        while (!best.IsProven && mix.Support > 1)
        {
            if (mix.Support <= support)
                best = best.Preferring(StandingDown.Best(threat, mix, support), Source);
            if (mix.Support < support)
                break;

            var excess = mix.Support - support;
            var dropped = Math.Max(1, bench.IsStopped ? excess : excess / 4);
            using var pool = new CoveragePool(game, bench.Engine);
            foreach (var (strategy, odds) in mix.Strategies.Zip(mix.Probabilities).SkipLast(dropped))
                pool.Add(strategy, odds);
            threat.Mix(pool, bench.Stop);
            mix = pool.ToStrategy();
        }

        return mix.Support == 1 ? best.Preferring(StandingDown.Best(threat, mix, support), Source) : best;
    }

    private static long? NodeLimit(Workbench plain) =>
        double.IsFinite(plain.Meter.Left)
            ? (long)Math.Ceiling(Math.Max(0, plain.Meter.Left) / (NodeWork * Math.Max(1, plain.Contested.Length))) + 1
            : null;
}
