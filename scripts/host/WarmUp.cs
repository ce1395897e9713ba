namespace SecurityGames.Host;

/// <summary>
/// Most of a small solve goes on loading OR-Tools and compiling generic code. While the files are read, a spare core
/// gets that done by solving a game of a few targets, whose result is thrown away.
/// </summary>
internal sealed class WarmUp : IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly Thread thread;

    private WarmUp()
    {
        thread = new(Rehearse);
        thread.Start();
    }

    public static WarmUp? For(string[] arguments) =>
        arguments is ["solve" or "sweep" or "evaluate", ..] && Environment.ProcessorCount > 1 ? new() : null;

    /// <summary>Waits for the thread: native code must not be running while the process exits.</summary>
    public void Dispose()
    {
        stop.Cancel();
        thread.Join();
        stop.Dispose();
    }

    private void Rehearse()
    {
        // OPT_f is not tight on this game, so its proof takes every engine.
        var options = new SolveOptions { Stop = stop.Token };
        _ = ExactSolver
            .Solve(Instances.BipartiteGap(beta: 1), OrToolsEngine.Instance, options)
            .IfSucc(plan =>
            {
                if (!stop.IsCancellationRequested)
                    TerminalText.Write(TextWriter.Null, PlanView.Summary(plan));
            });
    }
}
