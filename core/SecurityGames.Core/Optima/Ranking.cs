namespace SecurityGames;

/// <summary>A target's place in a queue for resource: by priority, then by tie-break, both largest first, then by position.</summary>
internal readonly record struct Rank(double Priority, double TieBreak, int Target) : IComparable<Rank>
{
    public int CompareTo(Rank other) =>
        Priority != other.Priority ? (Priority > other.Priority ? -1 : 1)
        : TieBreak != other.TieBreak ? (TieBreak > other.TieBreak ? -1 : 1)
        : Target - other.Target;
}

/// <summary>MaxTop in the isolated model, by selection and so in linear time.</summary>
internal static class Ranking
{
    /// <summary>Moves the longest affordable prefix of the sorted ranks to the front, in no order, followed by the first that does not fit.</summary>
    public static int SelectAffordable(Span<Rank> ranks, double[] thresholds, double budget) => Select(ranks, thresholds, budget);

    /// <summary>Moves the first of the sorted ranks to the front, in no order.</summary>
    public static void SelectFirst(Span<Rank> ranks, int count) => Select(ranks, null, count);

    private static int Select(Span<Rank> ranks, double[]? costs, double budget)
    {
        var (low, high) = (0, ranks.Length);
        var pivots = new SeededRandom(ranks.Length);
        while (low < high)
        {
            var chosen = low + pivots.Next(high - low);
            var pivot = ranks[chosen];
            ranks[chosen] = ranks[high - 1];
            var (split, cost) = (low, 0.0);
            for (var i = low; i < high - 1; i++)
            {
                var rank = ranks[i];
                if (rank.CompareTo(pivot) > 0) continue;
                cost += costs?[rank.Target] ?? 1;
                ranks[i] = ranks[split];
                ranks[split++] = rank;
            }
            ranks[high - 1] = ranks[split];
            ranks[split] = pivot;

            cost += costs?[pivot.Target] ?? 1;
            if (cost <= budget) (low, budget) = (split + 1, budget - cost);
            else high = split;
        }
        return low;
    }
}
