namespace SecurityGames;

/// <summary>Makes approximate solutions of the covering LP and its dual truly feasible. Both work in place.</summary>
internal static class Repair
{
    /// <summary>Tops up each target whose power is short of its need.</summary>
    public static double[] Meet(Network network, double[] amounts, double[] power, double[] needs)
    {
        for (var u = 0; u < needs.Length; u++)
        {
            if (power[u] >= needs[u] * (1 - 1e-12))
                continue;
            var (lender, weight) = network.BestLender(u);
            var extra = (needs[u] - power[u]) / weight;
            amounts[lender] += extra;
            network.Spread(lender, extra, power);
        }
        return amounts;
    }

    /// <summary>Scales each price by the worst overload among its lenders, after which A·y ≤ 1.</summary>
    public static double[] Prices(Network network, double[] prices)
    {
        var load = network.Times(prices);
        for (var u = 0; u < prices.Length; u++)
        {
            if (prices[u] == 0)
                continue;
            var worst = 0.0;
            foreach (var v in network.MembersOf(u))
                worst = Math.Max(worst, load[v]);
            prices[u] /= worst;
        }
        return prices;
    }
}
