namespace SecurityGames;

/// <summary>One round of column generation: adds to the pool replies that beat it against its own attack.</summary>
internal sealed class Pricing
{
    /// <summary>
    /// A few replies for each solve of ProbLP; more would mostly answer duals that are about to move.
    /// </summary>
    private const int RepliesPerRound = 4;

    /// <summary>Failed tries before an exhaustive search, which costs far more than all of them.</summary>
    private const int TriesPerRound = 40;

    /// <summary>One try in this many starts from nothing, so that not every reply resembles the pool.</summary>
    private const int FreshEvery = 4;

    /// <summary>Replies grow from the best strategies against the attack: this many for each one in use.</summary>
    private const int ParentsPerUsed = 3;

    private const int VariantsPerSearch = 20;

    /// <summary>A reply that gains less than this share of the loss cannot matter to a proof.</summary>
    private const double LeastGain = Tolerance.Optimality / 20;

    private readonly Workbench bench;
    private readonly StrategyPool pool;
    private readonly Mix mix;
    private readonly QuickReply quick;
    private readonly int[] used;
    private readonly double toBeat;

    public Pricing(Workbench bench, StrategyPool pool, Mix mix, QuickReply quick)
    {
        this.bench = bench;
        this.pool = pool;
        this.mix = mix;
        this.quick = quick;
        Gains = BestReply.GainsOf(bench.Game, mix.AttackOn(bench.Game));
        used = Arrays.IndicesWhere(mix.Probabilities.Length, k => mix.Probabilities[k] > 0);
        toBeat = used.Max(k => Saved(pool.Statuses[k])) + (LeastGain * mix.Loss);
    }

    /// <summary>q·α: what defending each target saves against the attack.</summary>
    public double[] Gains { get; }

    /// <summary>
    /// The first tries aim at the smoothed gains, and the rest at the true ones. False if none is added.
    /// </summary>
    public bool AddCheapReplies(double[] smoothed, SeededRandom random)
    {
        var bySaving = Arrays.Descending(Enumerable.Range(0, pool.Count), k => Saved(pool.Statuses[k]));
        var parents = bySaving.Take(ParentsPerUsed * used.Length).ToArray();
        var added = 0;
        for (var attempt = 0; attempt < TriesPerRound && !bench.IsStopped; attempt++)
        {
            if (added == RepliesPerRound || (added > 0 && attempt >= 2 * RepliesPerRound))
                break;
            var aim = attempt < RepliesPerRound ? smoothed : Gains;
            var parent = attempt % FreshEvery == 0 ? null : pool.Statuses[parents[random.Next(parents.Length)]];
            if (TryAdd(quick.Next(aim, parent)))
                added++;
        }
        return added > 0;
    }

    /// <summary>
    /// A search finds a kind of reply that the cheap ones missed, and its variants save later searches.
    /// </summary>
    public bool AddWithVariants(PureStrategy reply)
    {
        if (!TryAdd(reply))
            return false;
        var defended = Defence.Defended(bench.Game, reply);
        for (var variant = 0; variant < VariantsPerSearch && !bench.Game.IsIsolated && !bench.IsStopped; variant++)
            TryAdd(quick.Next(Gains, defended));
        return true;
    }

    private double Saved(TargetSet defended) =>
        mix.Attack.Sum(entry => defended[entry.Target] ? Gains[entry.Target] : 0);

    private bool TryAdd(PureStrategy reply) =>
        Saved(Defence.Defended(bench.Game, reply)) > toBeat && pool.Add(quick.Filled(reply, pool.Losses));
}
