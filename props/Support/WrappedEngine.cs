using SecurityGames.Lp;

namespace SecurityGames.Props;

/// <summary>The real engine, with a say in its settings and in each of its answers.</summary>
internal sealed class WrappedEngine(
    Func<SolverSettings, SolverSettings> adjust,
    Func<ISolver, Model, CancellationToken, Solution> answer
) : ILpEngine
{
    public ISolver Open(SolverSettings settings) => new WrappedSolver(Engine.Open(adjust(settings)), answer);

    private sealed class WrappedSolver(ISolver real, Func<ISolver, Model, CancellationToken, Solution> answer) : ISolver
    {
        public Solution Solve(Model model, CancellationToken cancellation = default) =>
            answer(real, model, cancellation);

        public void Dispose() => real.Dispose();
    }
}
