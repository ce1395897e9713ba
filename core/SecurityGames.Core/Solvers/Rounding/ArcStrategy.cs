namespace SecurityGames;

/// <summary>Targets in a circle, and arcs of it whose starts ascend and whose ends never step back.</summary>
/// <param name="Targets">The circle.</param>
/// <param name="Starts">Where each arc starts.</param>
/// <param name="Ends">The place after each arc, counted on past the circle's length if the arc wraps.</param>
internal sealed record Ring(ValueArray<int> Targets, ValueArray<int> Starts, ValueArray<int> Ends)
{
    public static Ring Whole(int[] targets) => new(targets.Freeze(), [0], [targets.Length]);

    public bool IsWellFormed(Game game) =>
        Starts.Count > 0
        && Starts.Count == Ends.Count
        && game.AreDistinctTargets(Targets)
        && Enumerable
            .Range(0, Starts.Count)
            .All(a =>
                Starts[a] >= (a == 0 ? 0 : Starts[a - 1])
                && Starts[a] <= Targets.Count
                && Ends[a] >= Math.Max(Starts[a], a == 0 ? 0 : Ends[a - 1])
                && Ends[a] - Starts[a] <= Targets.Count
            );
}

/// <summary>
/// The construction's strategies, each stored as an arc of a ring that it shares with the others of its step.
/// </summary>
internal sealed class ArcStrategy(Game game, ValueArray<Ring> rings, ValueArray<double> probabilities)
    : CompactStrategy(game, probabilities)
{
    private readonly int[] firstArcs = Array.ConvertAll(
        Arrays.PrefixSums([.. rings.Select(ring => (double)ring.Starts.Count)]),
        count => (int)count
    );

    public ValueArray<Ring> Rings => rings;

    /// <summary>The same arcs with other odds, less those that get none.</summary>
    public ArcStrategy WithOdds(double[] odds)
    {
        var kept = rings
            .Select(
                (ring, r) => (Ring: ring, Arcs: Arrays.IndicesWhere(ring.Starts.Count, a => odds[firstArcs[r] + a] > 0))
            )
            .Where(entry => entry.Arcs.Length > 0);
        return new(
            Game,
            [
                .. kept.Select(entry =>
                    entry.Ring with
                    {
                        Starts = [.. entry.Arcs.Select(a => entry.Ring.Starts[a])],
                        Ends = [.. entry.Arcs.Select(a => entry.Ring.Ends[a])],
                    }
                ),
            ],
            Arrays.Normalised(Array.FindAll(odds, p => p > 0)).Freeze()
        );
    }

    public override void VisitRuns(RunVisitor visit)
    {
        foreach (var (r, ring) in rings.Index())
        {
            var targets = ring.Targets.Raw;
            var starts = ring.Starts.Raw;
            var ends = ring.Ends.Raw;
            var ended = 0;
            var started = 0;
            for (var place = 0; place < ends[^1]; place++)
            {
                while (started < starts.Length && starts[started] <= place)
                    started++;
                while (ends[ended] <= place)
                    ended++;
                if (ended < started)
                    visit(targets[place % targets.Length], firstArcs[r] + ended, firstArcs[r] + started);
            }
        }
    }

    private protected override bool HasStrategiesOf(MixedStrategy other) =>
        other is ArcStrategy arcs ? rings == arcs.Rings && IsNativeTo(arcs.Game) : base.HasStrategiesOf(other);

    private protected override PureStrategy StrategyAt(int index)
    {
        var r = Arrays.CountBelow(firstArcs, index + 1) - 1;
        var ring = rings[r];
        var arc = index - firstArcs[r];
        var targets = Arrays.Of(ring.Ends[arc] - ring.Starts[arc], i =>
            ring.Targets[(ring.Starts[arc] + i) % ring.Targets.Count]
        );
        Array.Sort(targets);
        return PureStrategy.Defending(Game, targets);
    }
}
