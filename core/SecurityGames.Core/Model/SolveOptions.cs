using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>The shape of every solver that returns a plan.</summary>
public delegate Fin<Plan> GameSolver(Game game, ILpEngine engine, SolveOptions options);

/// <summary>What a solver is told besides the game. A solver ignores what it has no use for.</summary>
public sealed record SolveOptions
{
    internal const int DefaultSupport = 30;

    /// <summary>d: the most pure strategies in a plan from Patching or auto.</summary>
    public int Support { get; init; } = DefaultSupport;

    /// <summary>
    /// Scales the work of auto, to the nearest power of two. More never gives a worse plan or bound.
    /// </summary>
    public double Effort { get; init; } = 1;

    /// <summary>Fixes every random choice.</summary>
    public long Seed { get; init; }

    /// <summary>Strategies to start from, such as another solver's. Patching, exact and auto use them.</summary>
    public ValueArray<PureStrategy> Start { get; init; }

    /// <summary>When cancelled, the solver returns its best plan so far.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>Hears of each step of a long run, on any thread.</summary>
    public Action<SolveProgress>? Progress { get; init; }
}

/// <summary>Where a solver has got to.</summary>
/// <param name="Stage">What it is doing.</param>
/// <param name="Loss">The best loss so far.</param>
/// <param name="LowerBound">The best proven bound so far.</param>
public sealed record SolveProgress(string Stage, double Loss, double LowerBound)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Stage}: loss {Words.Of(Loss)}, lower bound {Words.Of(LowerBound)}";
}
