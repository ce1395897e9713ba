namespace SecurityGames;

/// <summary>A run of neighbours on the ring of V_max, as CycleMaxTop returns it.</summary>
/// <param name="Start">The place on the ring where it starts, from 0.</param>
/// <param name="Next">The place after its last target, where the next arc starts.</param>
/// <param name="Targets">Its targets, in the order they were taken.</param>
public sealed record Arc(int Start, int Next, ValueArray<int> Targets)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Targets}, from place {Start} up to place {Next}";
}

/// <summary>FindT's walk round the ring.</summary>
/// <param name="Ring">V_max, in order of position.</param>
/// <param name="LeadIn">The arcs before the walk closed on itself, which are discarded.</param>
/// <param name="Cycle">T: the arcs that are kept.</param>
/// <param name="Laps">c: how many arcs of T hold each target.</param>
public sealed record RingWalk(ValueArray<int> Ring, ValueArray<Arc> LeadIn, ValueArray<Arc> Cycle, int Laps)
{
    /// <inheritdoc/>
    public override string ToString() =>
        $"{Words.Count(Cycle.Count, "arc")} in {Words.Count(Laps, "lap")} of {Ring}, after a lead-in of {LeadIn.Count}";
}
