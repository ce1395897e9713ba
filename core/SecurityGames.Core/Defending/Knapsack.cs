namespace SecurityGames;

/// <summary>
/// The 0/1 knapsack by meeting in the middle: each half of the items gives its list of packings that no other beats
/// in both weight and gain. That takes 2^(n/2) at worst, and far less when weights are round numbers.
/// </summary>
internal static class Knapsack
{
    /// <summary>The items of a best packing, or null if it takes more than <paramref name="mostPackings"/> to find.</summary>
    public static int[]? Best(
        int[] items,
        double[] weights,
        Func<int, double> gain,
        double capacity,
        int mostPackings = int.MaxValue
    )
    {
        var trail = new List<(int Item, int Before)>();
        if (
            Frontier(items.AsSpan(0, items.Length / 2)) is not { } first
            || Frontier(items.AsSpan(items.Length / 2)) is not { } second
        )
            return null;

        var (best, bestGain, j) = ((First: -1, Second: -1), -1.0, second.Count - 1);
        foreach (var packing in first)
        {
            while (packing.Weight + second[j].Weight > capacity)
                j--;
            if (packing.Gain + second[j].Gain > bestGain)
                (best, bestGain) = ((packing.Last, second[j].Last), packing.Gain + second[j].Gain);
        }
        return [.. ItemsOf(best.First), .. ItemsOf(best.Second)];

        IEnumerable<int> ItemsOf(int last)
        {
            for (; last >= 0; last = trail[last].Before)
                yield return trail[last].Item;
        }

        List<Packing>? Frontier(ReadOnlySpan<int> half)
        {
            var (frontier, next) = (new List<Packing> { new(0, 0, -1) }, new List<Packing>());
            foreach (var item in half)
            {
                var (weight, worth) = (weights[item], gain(item));
                for (int without = 0, with = 0; ; )
                {
                    var canAdd = with < frontier.Count && frontier[with].Weight + weight <= capacity;
                    if (!canAdd && without == frontier.Count)
                        break;
                    var adds =
                        canAdd
                        && (without == frontier.Count || frontier[with].Weight + weight < frontier[without].Weight);
                    var packing = adds
                        ? new(frontier[with].Weight + weight, frontier[with].Gain + worth, frontier[with++].Last)
                        : frontier[without++];
                    if (next.Count > 0 && packing.Gain <= next[^1].Gain)
                        continue;

                    // The same weight summed in another order is the same weight.
                    if (next.Count > 1 && packing.Weight <= next[^1].Weight * (1 + 1e-14))
                        next.RemoveAt(next.Count - 1);
                    if (adds)
                        trail.Add((item, packing.Last));
                    next.Add(adds ? packing with { Last = trail.Count - 1 } : packing);
                }
                if (trail.Count > mostPackings)
                    return null;
                (frontier, next) = (next, frontier);
                next.Clear();
            }
            return frontier;
        }
    }

    private readonly record struct Packing(double Weight, double Gain, int Last);
}
