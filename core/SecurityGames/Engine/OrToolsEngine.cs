using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>Google OR-Tools, in process: GLOP or PDLP for continuous models and SCIP for mixed-integer ones.</summary>
public sealed class OrToolsEngine : ILpEngine
{
    private OrToolsEngine() { }

    /// <summary>The engine. It holds no state, and loads native code only when a model is solved.</summary>
    public static OrToolsEngine Instance { get; } = new();

    /// <inheritdoc/>
    public ISolver Open(SolverSettings settings) => new OrToolsSolver(settings);
}
