using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>How much threshold a class of targets may still put on a subset of the strategies.</summary>
internal record struct Quota(int Subset, double Room);

/// <summary>
/// Splits each class of divisible targets among subsets so as to minimise the largest load. Subsets enter the LP as
/// its duals ask for them.
/// </summary>
internal static class SubsetQuotas
{
    /// <summary>Among subsets that the duals price alike, the one that wastes least coverage wins.</summary>
    private const double TieBreak = 1e-9;

    /// <summary>The quotas of each class, by its first place on the menu. Null if they exceed the budget.</summary>
    public static Dictionary<int, Quota[]>? Find(ILpEngine engine, Menu menu, double[] weightAt, double budget)
    {
        int[] places = [.. Arrays.IndicesWhere(weightAt.Length, place => weightAt[place] > 0).OrderDescending()];
        var strategies = Enumerable.Range(0, menu.Odds.Length).ToArray();
        var classes = Enumerable.Range(0, places.Length).ToArray();
        var shares = Arrays.Of(places.Length, _ => new OrderedDictionary<int, Decision>());
        var choices = new int[places.Length];
        var peak = Decision.Continuous("peak");
        var belowPeak = Arrays.Of(strategies.Length, _ => (LinearExpression)peak);
        using var solver = engine.Open(new() { Algorithm = LpAlgorithm.PrimalSimplex });

        Point? point = null;
        var prices = menu.Odds;
        while (AddCheapestSubsets())
        {
            var model = Model
                .Minimize(peak)
                .SubjectTo("load", strategies, k => belowPeak[k] >= 0)
                .SubjectTo("class", classes, c =>
                    LinearExpression.Sum(shares[c].Values) == weightAt[places[c]] / budget
                );
            point = solver.Optimum(model, CancellationToken.None)!;
            prices = Array.ConvertAll(strategies, k => point.Duals[k] + (TieBreak * menu.Odds[k]));
        }
        if (point is null)
            return [];
        return Tolerance.Fits(point.Objective, 1) ? classes.ToDictionary(c => places[c], QuotasOf) : null;

        bool AddCheapestSubsets()
        {
            menu.Cheapest(prices, places, choices);
            var fresh = Array.FindAll(classes, c => !shares[c].ContainsKey(choices[c]));
            foreach (var c in fresh)
            {
                var share = Decision.Continuous($"share[{c},{choices[c]}]");
                shares[c][choices[c]] = share;
                foreach (var k in strategies.Where(k => (choices[c] & (1 << k)) != 0))
                    belowPeak[k] -= share;
            }
            return fresh.Length > 0;
        }

        Quota[] QuotasOf(int c)
        {
            var quotas = shares[c].Select(share => new Quota(share.Key, point[share.Value] * budget));
            return [.. quotas.Where(quota => quota.Room > 0).DefaultIfEmpty(new(choices[c], 0))];
        }
    }
}
