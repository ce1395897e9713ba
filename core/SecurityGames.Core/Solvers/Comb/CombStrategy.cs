namespace SecurityGames;

/// <summary>
/// Intervals laid end to end on a circle of length 1, and offsets on it. The strategy for an offset defends the
/// targets whose intervals hold it. Lengths are whole multiples of 2^−52, so that laying them out rounds nothing.
/// </summary>
internal sealed class CombStrategy(
    Game game,
    ValueArray<int> targets,
    ValueArray<long> lengths,
    ValueArray<long> offsets,
    ValueArray<double> probabilities
) : CompactStrategy(game, probabilities)
{
    public const long Circle = 1L << 52;

    /// <summary>
    /// Narrower slots between interval ends are rounding error, as when three thirds fall just short of 1.
    /// </summary>
    private const long Sliver = 1L << 10;

    public ValueArray<int> Targets => targets;

    public ValueArray<long> Lengths => lengths;

    /// <summary>Ascending.</summary>
    public ValueArray<long> Offsets => offsets;

    public bool IsWellFormed =>
        targets.Count == lengths.Count
        && Game.AreDistinctTargets(targets)
        && lengths.All(length => length is >= 0 and <= Circle)
        && offsets.Count == Support
        && Enumerable.Range(0, Support).All(k => offsets[k] > (k == 0 ? -1 : offsets[k - 1]) && offsets[k] < Circle);

    /// <summary>
    /// The comb with one strategy for each slot between interval ends. Coverage is asked for by place in the order.
    /// </summary>
    public static CombStrategy Of(Game game, int[] order, Func<int, double> coverage)
    {
        var places = Arrays.IndicesWhere(order.Length, place => coverage(place) > 0);
        var targets = Array.ConvertAll(places, place => order[place]);
        var lengths = Array.ConvertAll(places, place => (long)(coverage(place) * Circle));
        var ends = new long[targets.Length + 2];
        for (var i = 0; i < lengths.Length; i++)
            ends[i + 1] = (ends[i] + lengths[i]) % Circle;
        ends[^1] = Circle;
        Array.Sort(ends);

        var slots = Arrays.IndicesWhere(ends.Length - 1, i => ends[i + 1] - ends[i] > Sliver);
        var widths = Arrays.Of(slots.Length, k =>
            (double)((k + 1 < slots.Length ? ends[slots[k + 1]] : Circle + ends[slots[0]]) - ends[slots[k]]) / Circle
        );
        return new(
            game,
            targets.Freeze(),
            lengths.Freeze(),
            Array.ConvertAll(slots, i => ends[i]).Freeze(),
            widths.Freeze()
        );
    }

    public override void VisitRuns(RunVisitor visit)
    {
        var rank = OffsetsBelow();
        var end = 0L;
        var first = 0;
        for (var i = 0; i < targets.Count; i++)
        {
            end += lengths[i];
            if (end >= Circle)
            {
                visit(targets[i], first, Support);
                end = end - Circle;
                first = 0;
            }
            var last = rank(end);
            visit(targets[i], first, last);
            first = last;
        }
    }

    private protected override bool HasStrategiesOf(MixedStrategy other) =>
        other is CombStrategy comb
            ? targets == comb.Targets && lengths == comb.Lengths && offsets == comb.Offsets && IsNativeTo(comb.Game)
            : base.HasStrategiesOf(other);

    private protected override PureStrategy StrategyAt(int index)
    {
        var hit = new TargetSet(Game.Count);
        var toTooth = offsets[index];
        for (var i = 0; i < targets.Count; i++)
        {
            toTooth -= lengths[i];
            if (toTooth >= 0)
                continue;
            hit.Add(targets[i]);
            toTooth += Circle;
        }
        return PureStrategy.Defending(Game, hit.ToArray());
    }

    // Offsets are spread about evenly, so buckets find a rank in one or two memory reads where bisection takes twenty.
    private Func<long, int> OffsetsBelow()
    {
        var sorted = offsets.Raw;
        var shift = 52 - int.Log2(Support);
        var before = new int[(Circle >> shift) + 1];
        foreach (var offset in sorted)
            before[(offset >> shift) + 1]++;
        for (var bucket = 1; bucket < before.Length; bucket++)
            before[bucket] += before[bucket - 1];
        return place =>
        {
            var start = before[place >> shift];
            var found = sorted.AsSpan(start, before[(place >> shift) + 1] - start).BinarySearch(place);
            return start + (found < 0 ? ~found : found);
        };
    }
}
