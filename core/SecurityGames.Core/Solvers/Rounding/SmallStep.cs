using Fractions;

namespace SecurityGames;

/// <summary>What one small step of the construction does.</summary>
public enum Move
{
    /// <summary>Nothing is covered yet.</summary>
    Start,

    /// <summary>V_max is found, and its cost decides the phase.</summary>
    ChoosePhase,

    /// <summary>MaxTop takes the next target.</summary>
    Take,

    /// <summary>MaxTop stops at the target that does not fit, or because none is left.</summary>
    Stop,

    /// <summary>Phase A's ε is worked out, as a minimum.</summary>
    Minimum,

    /// <summary>MaxTop's allocation gets the probability ε.</summary>
    Add,

    /// <summary>Phase B's ε is worked out.</summary>
    Slice,

    /// <summary>An arc takes the next target on the ring.</summary>
    Grow,

    /// <summary>The next arc would start where an earlier one did, which closes the cycle.</summary>
    Repeat,

    /// <summary>The arcs before the cycle are dropped.</summary>
    DropLeadIn,

    /// <summary>The laps c are counted.</summary>
    CountLaps,

    /// <summary>Each arc of the cycle gets the probability ε/c.</summary>
    Share,

    /// <summary>No residual is left.</summary>
    Finish,
}

/// <summary>The whole state of the construction just after one small step.</summary>
public sealed record SmallStep
{
    internal SmallStep(RoundingProblem problem)
    {
        Problem = problem;
        Residual = problem.Coverage;
    }

    /// <summary>What is being rounded.</summary>
    public RoundingProblem Problem { get; }

    /// <summary>What was just done.</summary>
    public Move Move { get; internal init; }

    /// <summary>
    /// The number of the <see cref="RoundingStep"/> that it is part of; 0 at the start and the finish.
    /// </summary>
    public int Step { get; internal init; }

    /// <summary>What was done and why, with its arithmetic.</summary>
    public string Explanation { get; internal init; } = "";

    /// <summary>The probability that each target is still owed.</summary>
    public ValueArray<Fraction> Residual { get; internal init; }

    /// <summary>The strategies so far.</summary>
    public ValueArray<WeightedSet> Strategies { get; internal init; }

    /// <summary>How many of the last strategies this very move added.</summary>
    public int Fresh { get; internal init; }

    /// <summary>MaxTop's targets so far, or those of the arc that is growing, in the order they were taken.</summary>
    public ValueArray<int> Taken { get; internal init; }

    /// <summary>The target that did not fit MaxTop.</summary>
    public int? TooDear { get; internal init; }

    /// <summary>V_max in Phase B, and empty otherwise.</summary>
    public ValueArray<int> Ring { get; internal init; }

    /// <summary>The finished arcs of this step's walk.</summary>
    public ValueArray<Arc> Arcs { get; internal init; }

    /// <summary>How many of the first arcs have been dropped.</summary>
    public int Dropped { get; internal init; }

    /// <summary>ε, once it is known.</summary>
    public Fraction? Epsilon { get; internal init; }

    /// <summary>c, once it is known.</summary>
    public int? Laps { get; internal init; }

    /// <summary>The coverage so far, added up from the strategies. With the residual it always makes f.</summary>
    public ValueArray<Fraction> Covered => new ExactMix(Problem, Strategies).Coverage;

    /// <inheritdoc/>
    public override string ToString() => Explanation;
}
