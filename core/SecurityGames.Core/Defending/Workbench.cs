using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>A game and the tools for working on it. It holds no results: stages pass those to each other.</summary>
/// <param name="game">The game.</param>
/// <param name="engine">Solves the LPs.</param>
/// <param name="options">What the caller asked for.</param>
/// <param name="precise">Whether the covering LP must be solved exactly, however long that takes.</param>
internal sealed class Workbench(Game game, ILpEngine engine, SolveOptions options, bool precise = false) : IDisposable
{
    public Game Game => game;

    public ILpEngine Engine => engine;

    public SolveOptions Options => options;

    /// <summary>Shared by the stages, so that each starts from the basis that the last one left.</summary>
    public Defender Defender { get; } = new(game, engine, precise, options.Stop);

    /// <summary>The targets on which resource can make a difference.</summary>
    public int[] Contested { get; } = game.ContestedTargets();

    public CancellationToken Stop => options.Stop;

    public bool IsStopped => Stop.IsCancellationRequested;

    public void Report(string stage, double loss, double bound) =>
        options.Progress?.Invoke(new(stage, loss, Math.Min(loss, bound)));

    public void Dispose() => Defender.Dispose();
}
