using System.Runtime.CompilerServices;

namespace SecurityGames;

/// <summary>
/// A target's place in a queue for resource: by priority, then by tie-break, both largest first, then by position.
/// </summary>
internal readonly record struct Rank(double Priority, double TieBreak, int Target) : IComparable<Rank>
{
    public int CompareTo(Rank other) =>
        Priority != other.Priority ? (Priority > other.Priority ? -1 : 1)
        : TieBreak != other.TieBreak ? (TieBreak > other.TieBreak ? -1 : 1)
        : Target - other.Target;

    /// <summary>The same order without branches, which a partition would mispredict half the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Precedes(Rank other) =>
        (Priority > other.Priority)
        | (
            (Priority == other.Priority)
            & ((TieBreak > other.TieBreak) | ((TieBreak == other.TieBreak) & (Target < other.Target)))
        );
}

/// <summary>MaxTop in the isolated model, by selection and so in linear time.</summary>
internal static class Ranking
{
    /// <summary>
    /// Moves the longest affordable prefix of the sorted ranks to the front, in no order, followed by the first that
    /// does not fit.
    /// </summary>
    public static int SelectAffordable(Span<Rank> ranks, double[] thresholds, double budget) =>
        Select(ranks, thresholds, budget);

    /// <summary>Moves the first of the sorted ranks to the front, in no order.</summary>
    public static void SelectFirst(Span<Rank> ranks, int count) => Select(ranks, null, count);

    private static int Select(Span<Rank> ranks, double[]? costs, double budget)
    {
        var low = 0;
        var high = ranks.Length;
        var pivots = new SeededRandom(ranks.Length);
        while (low < high)
        {
            var chosen = low + PivotIn(ranks[low..high], costs, budget, pivots);
            var pivot = ranks[chosen];
            ranks[chosen] = ranks[high - 1];
            var split = low;
            for (var i = low; i < high - 1; i++)
            {
                var rank = ranks[i];
                ranks[i] = ranks[split];
                ranks[split] = rank;
                split += rank.Precedes(pivot) ? 1 : 0;
            }
            ranks[high - 1] = ranks[split];
            ranks[split] = pivot;

            var cost = 0.0;
            foreach (var rank in ranks[low..(split + 1)])
                cost += costs?[rank.Target] ?? 1;
            if (cost <= budget)
            {
                low = split + 1;
                budget -= cost;
            }
            else
            {
                high = split;
            }
        }
        return low;
    }

    // A pivot just past where a sample puts the cut discards most of the ranks in one pass (Floyd and Rivest).
    private static int PivotIn(ReadOnlySpan<Rank> ranks, double[]? costs, double budget, SeededRandom random)
    {
        const int Size = 64,
            Margin = 4;
        if (ranks.Length < 32 * Size)
            return random.Next(ranks.Length);
        var sample = new Rank[Size];
        var places = new int[Size];
        for (var i = 0; i < Size; i++)
        {
            places[i] = random.Next(ranks.Length);
            sample[i] = ranks[places[i]];
        }
        Array.Sort(sample, places);
        var cut = 0;
        var left = budget * Size / ranks.Length;
        for (; cut < Size; cut++)
        {
            left -= costs?[sample[cut].Target] ?? 1;
            if (left < 0)
                break;
        }

        // Heavy-tailed costs can mislead every sample alike, so some pivots are medians.
        if (random.Next(16) == 0)
            return places[Size / 2];
        return places[cut < Size / 2 ? cut + Margin : cut - Margin];
    }
}
