namespace SecurityGames;

/// <summary>
/// The 0/1 knapsack by meeting in the middle. That takes 2^(n/2) at worst, and far less when weights are round numbers.
/// <list type="number">
/// <item>For each half of the items, list the packings that no other beats in both weight and gain.</item>
/// <item>Pair each packing of one half with the heaviest of the other that still fits, and keep the best pair.</item>
/// </list>
/// </summary>
internal sealed class Knapsack(
    double[] weights,
    Func<int, double> gain,
    double capacity,
    int mostPackings,
    CancellationToken stop
)
{
    /// <summary>The same weight summed in another order is the same weight.</summary>
    private const double SameWeight = 1 + 1e-14;

    private static readonly Packing Empty = new(0, 0, Last: -1);

    /// <summary>The items of all packings, as linked lists that share their tails.</summary>
    private readonly List<(int Item, int Before)> trail = [];

    /// <summary>How many packings have been made: a measure of the work.</summary>
    public int Packings => trail.Count;

    /// <summary>The items of a best packing, for so few items that it needs no limit.</summary>
    public static int[] Best(int[] items, double[] weights, Func<int, double> gain, double capacity) =>
        new Knapsack(weights, gain, capacity, int.MaxValue, CancellationToken.None).Pack(items)!;

    /// <summary>The items of a best packing; null if stopped, or if it takes more than the most packings.</summary>
    public int[]? Pack(int[] items)
    {
        var middle = items.Length / 2;
        if (Frontier(items.AsSpan(0, middle)) is not { } first || Frontier(items.AsSpan(middle)) is not { } second)
            return null;

        var best = (First: Empty, Second: Empty, Gain: -1.0);
        var partner = second.Count - 1;
        foreach (var packing in first)
        {
            while (packing.Weight + second[partner].Weight > capacity)
                partner--;
            var together = packing.Gain + second[partner].Gain;
            if (together > best.Gain)
                best = (packing, second[partner], together);
        }
        return [.. ItemsOf(best.First), .. ItemsOf(best.Second)];
    }

    private IEnumerable<int> ItemsOf(Packing packing)
    {
        for (var last = packing.Last; last >= 0; last = trail[last].Before)
            yield return trail[last].Item;
    }

    /// <summary>The unbeaten packings, lightest first.</summary>
    private List<Packing>? Frontier(ReadOnlySpan<int> items)
    {
        List<Packing> frontier = [Empty];
        List<Packing> spare = [];
        foreach (var item in items)
        {
            Extend(frontier, item, into: spare);
            if (trail.Count > mostPackings || stop.IsCancellationRequested)
                return null;
            (frontier, spare) = (spare, frontier);
        }
        return frontier;
    }

    /// <summary>Merges the packings without the item and those with it, by weight.</summary>
    private void Extend(List<Packing> frontier, int item, List<Packing> into)
    {
        into.Clear();
        var weight = weights[item];
        var worth = gain(item);
        var without = 0;
        foreach (var packing in frontier)
        {
            var with = new Packing(packing.Weight + weight, packing.Gain + worth, Last: trail.Count);
            if (with.Weight > capacity)
                break;
            while (without < frontier.Count && frontier[without].Weight <= with.Weight)
                TryKeep(frontier[without++], into);
            if (TryKeep(with, into))
                trail.Add((item, packing.Last));
        }
        while (without < frontier.Count)
            TryKeep(frontier[without++], into);
    }

    private static bool TryKeep(Packing packing, List<Packing> lighter)
    {
        if (lighter.Count > 0 && packing.Gain <= lighter[^1].Gain)
            return false;
        if (lighter.Count > 1 && packing.Weight <= lighter[^1].Weight * SameWeight)
            lighter.RemoveAt(lighter.Count - 1);
        lighter.Add(packing);
        return true;
    }

    private readonly record struct Packing(double Weight, double Gain, int Last);
}
