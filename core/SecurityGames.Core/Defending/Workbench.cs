using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>A game and the tools for working on it. It holds no results: stages pass those to each other.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly ILpEngine unmetered;

    /// <param name="game">The game.</param>
    /// <param name="engine">Solves the LPs.</param>
    /// <param name="options">What the caller asked for.</param>
    /// <param name="precise">Whether the covering LP must be solved exactly, however long that takes.</param>
    /// <param name="allowance">The work after which an open-ended search should give up.</param>
    public Workbench(
        Game game,
        ILpEngine engine,
        SolveOptions options,
        bool precise = false,
        double allowance = double.PositiveInfinity
    )
    {
        unmetered = engine;
        Game = game;
        Options = options;
        IsPrecise = precise;
        Meter = new(engine, allowance);
        Engine = double.IsFinite(allowance) ? Meter : engine;
        Defender = new(game, Engine, precise, options.Stop);
        Contested = game.ContestedTargets();
    }

    public Game Game { get; }

    public ILpEngine Engine { get; }

    public SolveOptions Options { get; }

    public bool IsPrecise { get; }

    public Meter Meter { get; }

    /// <summary>Shared by the stages, so that each starts from the basis that the last one left.</summary>
    public Defender Defender { get; }

    /// <summary>The targets on which resource can make a difference.</summary>
    public int[] Contested { get; }

    public CancellationToken Stop => Options.Stop;

    public bool IsStopped => Stop.IsCancellationRequested;

    /// <summary>Whether it is stopped, or has used up its allowance.</summary>
    public bool IsDone => IsStopped || Meter.Left <= 0;

    /// <summary>A bench of its own for a part of the work, which may then run on another thread.</summary>
    public Workbench For(Game game, long seed, double allowance = double.PositiveInfinity) =>
        new(game, unmetered, Options with { Seed = seed, Start = [] }, precise: false, allowance);

    public void Report(string stage, double loss, double bound) =>
        Options.Progress?.Invoke(new(stage, loss, Math.Min(loss, bound)));

    public void Dispose() => Defender.Dispose();
}
