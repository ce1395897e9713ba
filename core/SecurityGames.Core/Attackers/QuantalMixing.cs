namespace SecurityGames;

/// <summary>
/// The best odds over a pool against a quantal attacker, by the pairwise Frank–Wolfe method.
/// <list type="number">
/// <item>Take the gains at the coverage so far, and what each strategy is worth by them.</item>
/// <item>Move probability from the least worthy strategy in use to the worthiest, for as long as that helps.</item>
/// <item>Make the new loss the one to beat, as Dinkelbach does, and repeat until all in use are worth the same.</item>
/// </list>
/// </summary>
internal static class QuantalMixing
{
    /// <summary>Steps of arithmetic for one mixing: a fraction of a second.</summary>
    private const double Work = 3e7;
    private const int WorkPerTarget = 100;
    private const int MostSteps = 5000;
    private const int Halvings = 40;
    private const double Precision = 1e-9;

    /// <summary>Improves the pool's odds, which lose r after the best standing down.</summary>
    public static void Improve(QuantalTerms terms, CoveragePool pool, double r, double scale, CancellationToken stop)
    {
        var odds = pool.Odds;
        var reach = pool.Reach(odds);
        var steps = Math.Min(MostSteps, Work / ((double)reach.Length * (pool.Count + WorkPerTarget)));
        for (var step = 0; step < steps && !stop.IsCancellationRequested; step++)
        {
            var kept = Arrays.Of(reach.Length, u => terms.Lowest(u, reach[u], r));
            r = terms.Loss(kept);
            var gains = terms.Gains(kept, r);
            var worth = Arrays.Of(pool.Count, k => CoveragePool.Worth(pool.Statuses[k], gains));
            var to = Array.IndexOf(worth, worth.Max());
            var from = Arrays.IndicesWhere(pool.Count, k => odds[k] > 0).MinBy(k => worth[k]);
            if (worth[to] - worth[from] <= Precision * scale)
                return;

            var changing = Arrays.IndicesWhere(reach.Length, u => pool.Statuses[to][u] != pool.Statuses[from][u]);
            var signs = Array.ConvertAll(changing, u => pool.Statuses[to][u] ? 1 : -1);
            var shift = terms.LargestExponent(kept);
            var moved = Furthest(odds[from], amount =>
                changing.Select((u, i) => signs[i] * terms.Gain(u, reach[u] + (signs[i] * amount), r, shift)).Sum() > 0
            );
            odds[from] -= moved;
            odds[to] += moved;
            foreach (var (u, sign) in changing.Zip(signs))
                reach[u] = Math.Clamp(reach[u] + (sign * moved), 0, 1);
        }
    }

    private static double Furthest(double most, Func<double, bool> stillHelps)
    {
        if (stillHelps(most))
            return most;
        var low = 0.0;
        var high = most;
        for (var step = 0; step < Halvings && high - low > low / 64; step++)
        {
            var middle = (low + high) / 2;
            if (stillHelps(middle))
                low = middle;
            else
                high = middle;
        }

        return low;
    }
}
