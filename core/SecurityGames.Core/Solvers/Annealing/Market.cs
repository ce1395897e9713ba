namespace SecurityGames;

/// <summary>
/// The targets' side of annealing. All aim at one loss level. Each bids for the coverage that it lacks, and bids more
/// the longer it lacks it, so the bids come to stand for the attacker's odds.
/// </summary>
internal sealed class Market
{
    /// <summary>A smaller shortfall is rounding error.</summary>
    public const float Negligible = 1e-6f;

    /// <summary>Keeps bids and margins within single precision.</summary>
    private const float HighestBid = 1e6f;
    private const double LeastMargin = 1e-7;

    private readonly double[] values;

    public Market(Lending lending, double level)
    {
        values = Array.ConvertAll(lending.Targets, u => lending.Game.Values[u]);

        // The first bid is what defence costs if every lender holds the same.
        Demands = Array.ConvertAll(lending.ToTarget, loans => new Demand { Bid = 1 / loans.Sum(loan => loan.Share) });
        Aim(level, softness: 0);
    }

    public Demand[] Demands { get; }

    public double Level { get; private set; }

    public bool HoldsLevel => Array.TrueForAll(Demands, demand => demand.Shortfall <= Negligible);

    /// <summary>Sets the loss level, and the share of it by which a target likes to be below it.</summary>
    public void Aim(double level, double softness)
    {
        Level = level;
        for (var u = 0; u < Demands.Length; u++)
        {
            ref var demand = ref Demands[u];
            var exposure = Math.Min(level / values[u], 2);
            var need = (float)(1 - exposure);
            demand.Shortfall += need - demand.Need;
            demand.Need = need;
            demand.Margin = (float)Math.Max(softness * exposure, LeastMargin);
        }
    }

    /// <summary>Makes the targets bid in these proportions, for more coverage than they can ever get.</summary>
    public void BidAlways(float[] shares)
    {
        var total = Demands.Sum(demand => demand.Bid);
        foreach (var (u, share) in shares.Index())
            Demands[u] = new()
            {
                Need = share > 0 ? 2 : 0,
                Shortfall = 2,
                Bid = share * total,
                Margin = 1,
            };
    }

    /// <summary>Works the shortfalls out afresh.</summary>
    public void Recompute(Octet[] octets)
    {
        for (var u = 0; u < Demands.Length; u++)
        {
            var shortfall = Demands[u].Need;
            foreach (var octet in octets)
                shortfall -= octet.Coverage(u);
            Demands[u].Shortfall = shortfall;
        }
    }

    /// <summary>Raises the bids of the targets that fall short.</summary>
    /// <returns>Their share of all bids, and the factor by which all bids together grew.</returns>
    public (float ShortShare, float Growth) Raise(float rise, float faded)
    {
        var all = 0f;
        var ofShort = 0f;
        var added = 0f;
        foreach (ref var demand in Demands.AsSpan())
        {
            if (demand.Need <= 0)
                continue;
            all += demand.Bid;
            if (demand.Shortfall <= Negligible)
                continue;
            ofShort += demand.Bid;
            var raised = Math.Min(HighestBid, demand.Bid + (rise * (demand.Bid + faded)));
            added += raised - demand.Bid;
            demand.Bid = raised;
        }
        return all > 0 ? (ofShort / all, 1 + (added / all)) : (0, 1);
    }

    public void Scale(float factor)
    {
        foreach (ref var demand in Demands.AsSpan())
        {
            if (demand.Need > 0)
                demand.Bid *= factor;
        }
    }

    /// <summary>What the targets would pay for a little more probability on each of the strategies.</summary>
    public Lanes Worth(Octet octet)
    {
        var worth = Lanes.Zero;
        for (var u = 0; u < Demands.Length; u++)
        {
            ref var demand = ref Demands[u];
            var eagerness = Math.Clamp(1 + (demand.Shortfall / demand.Margin), 0, 1);
            if (demand.Need > 0)
                worth += Octet.Defends(octet.Lacking[u]) & Lane.All(demand.Bid * eagerness);
        }
        return worth;
    }
}
