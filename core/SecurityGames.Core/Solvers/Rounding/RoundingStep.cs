using Fractions;

namespace SecurityGames;

/// <summary>The two kinds of step in Algorithm 4.</summary>
public enum Phase
{
    /// <summary>V_max fits the budget, and one strategy is added.</summary>
    A,

    /// <summary>V_max does not fit, and arcs of a ring share the work.</summary>
    B,
}

/// <summary>What ended a step.</summary>
public enum StepEvent
{
    /// <summary>The largest residual came down to the next, so V_max grew.</summary>
    TopWidened,

    /// <summary>A residual reached 0, so V_0 grew.</summary>
    TargetFinished,

    /// <summary>Both at once.</summary>
    TopWidenedAndTargetFinished,

    /// <summary>Every residual reached 0.</summary>
    AllFinished,
}

/// <summary>One pass through the loop of Algorithm 4.</summary>
/// <param name="Problem">What is being rounded.</param>
/// <param name="Number">Its place in the construction, from 1.</param>
/// <param name="Before">The residual f that it started from.</param>
/// <param name="Added">The strategies that it put into D.</param>
/// <param name="Walk">The walk round the ring in Phase B, and null in Phase A.</param>
public sealed record RoundingStep(
    RoundingProblem Problem,
    int Number,
    ValueArray<Fraction> Before,
    ValueArray<WeightedSet> Added,
    RingWalk? Walk
)
{
    /// <summary>A or B.</summary>
    public Phase Phase => Walk is null ? Phase.A : Phase.B;

    /// <summary>The residual once the added strategies are taken off.</summary>
    public ValueArray<Fraction> After { get; } =
    [.. new ExactMix(Problem, Added).Coverage.Select((covered, u) => Before[u] - covered)];

    /// <summary>V_max before the step.</summary>
    public ValueArray<int> VMax => Construction.VMax(Before);

    /// <summary>V_0 before the step.</summary>
    public ValueArray<int> VZero => Construction.VZero(Before);

    /// <summary>What ended the step.</summary>
    public StepEvent Event =>
        (Joined.Count > 0, Finished.Count > 0) switch
        {
            _ when After.All(residual => residual.IsZero) => StepEvent.AllFinished,
            (true, true) => StepEvent.TopWidenedAndTargetFinished,
            (true, false) => StepEvent.TopWidened,
            _ => StepEvent.TargetFinished,
        };

    /// <summary>Why the step happens, in a sentence.</summary>
    public string Explanation =>
        $"V_max = {Problem.Name(VMax)} {(Walk is null ? Taking : Walking(Walk))}, at which point {Ending}.";

    private string Taking =>
        $"fits the budget, so defend MaxTop = {Problem.Name(Added[0].Targets)} with probability {Added[0].Probability}";

    private ValueArray<int> Joined => [.. Construction.VMax(After).Except(VMax)];

    private ValueArray<int> Finished => [.. Construction.VZero(After).Except(VZero)];

    private string Ending =>
        Event switch
        {
            StepEvent.AllFinished => "every residual is 0",
            StepEvent.TopWidened => $"{Problem.Name(Joined)} joins V_max",
            StepEvent.TargetFinished => $"{Problem.Name(Finished)} joins V_0",
            _ => $"{Problem.Name(Joined)} joins V_max and {Problem.Name(Finished)} joins V_0",
        };

    /// <inheritdoc/>
    public override string ToString() => $"Step {Number}, Phase {Phase}: {Explanation}";

    private string Walking(RingWalk walk)
    {
        var leadIn = walk.LeadIn.Count > 0 ? $"after a lead-in of {Words.Count(walk.LeadIn.Count, "arc")}, " : "";
        var laps = walk.Laps == 1 ? "once" : $"{walk.Laps} times";
        return $"costs {Problem.Cost(VMax)}, more than the budget of {Problem.Budget}, so walk its ring: {leadIn}"
            + $"{walk.Cycle.Count} arcs go round {laps} and each gets probability {Added[0].Probability}";
    }
}
