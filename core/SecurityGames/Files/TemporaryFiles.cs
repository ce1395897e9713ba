using System.Runtime.InteropServices;

namespace SecurityGames;

/// <summary>Files that are deleted when their work ends, even if a signal ends it.</summary>
internal sealed class TemporaryFiles : IDisposable
{
    private static readonly PosixSignal[] Ending =
    [
        PosixSignal.SIGINT,
        PosixSignal.SIGTERM,
        PosixSignal.SIGHUP,
        PosixSignal.SIGQUIT,
    ];

    private readonly Lock gate = new();
    private readonly List<string> paths = [];
    private readonly PosixSignalRegistration[] handlers;
    private bool isOver;

    public TemporaryFiles() =>
        handlers = Array.ConvertAll(Ending, signal => PosixSignalRegistration.Create(signal, _ => DeleteAll()));

    public FileStream CreateBeside(string destination)
    {
        var path = Path.Combine(Path.GetDirectoryName(destination)!, $".secgames-{Path.GetRandomFileName()}.tmp");
        lock (gate)
        {
            RequireRunning();

            // Windows deletes an open file only if it was opened so.
            var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, Buffers.Size);
            paths.Add(path);
            return stream;
        }
    }

    /// <summary>Does all of the work or none of it: a signal that comes meanwhile waits.</summary>
    public void Uninterrupted(Action work)
    {
        lock (gate)
        {
            RequireRunning();
            work();
        }
    }

    public void Dispose()
    {
        DeleteAll();
        foreach (var handler in handlers)
            handler.Dispose();
    }

    // A host such as the REPL lives on after Ctrl-C.
    private void RequireRunning()
    {
        if (isOver)
            throw Failure.Solver("writing was interrupted, and no file was changed");
    }

    private void DeleteAll()
    {
        lock (gate)
        {
            isOver = true;
            foreach (var path in paths.Where(File.Exists))
                File.Delete(path);
        }
    }
}
