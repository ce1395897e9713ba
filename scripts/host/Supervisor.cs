using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SecurityGames.Host;

/// <summary>
/// Watches over a long run: shows progress on a terminal, and asks it to stop on Ctrl-C or at the time limit.
/// </summary>
internal sealed class Supervisor : IDisposable
{
    /// <summary>A run that is over sooner than this shows no progress at all.</summary>
    private static readonly TimeSpan BeforeDrawing = TimeSpan.FromSeconds(0.5);

    private static readonly TimeSpan BetweenDrawings = TimeSpan.FromSeconds(0.2);

    /// <summary>Some terminals report a width of 0.</summary>
    private const int LeastWidth = 40;

    private readonly CancellationTokenSource stop = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly PosixSignalRegistration interrupt;
    private readonly Alarm? deadline;
    private readonly Alarm? ticker;
    private readonly Lock gate = new();
    private SolveProgress? latest;
    private bool interrupted;
    private int drawnLength;
    private bool finished;

    private Supervisor(double? timeLimit)
    {
        deadline = Deadline.Set(stop, timeLimit);

        // The runtime calls this on a thread of its own, so Ctrl-C does not wait for the pool either.

        interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnInterrupt);
        if (!Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb")
            ticker = new(Draw, BeforeDrawing, BetweenDrawings);
    }

    private double Seconds => clock.Elapsed.TotalSeconds;

    public static (T Result, double Seconds) Run<T>(double? timeLimit, SolveOptions options, Func<SolveOptions, T> work)
    {
        using var supervisor = new Supervisor(timeLimit);
        var watched = options with
        {
            Stop = supervisor.stop.Token,
            Progress = progress => supervisor.latest = progress,
        };
        var result = work(watched);
        return (result, supervisor.Seconds);
    }

    public void Dispose()
    {
        lock (gate)
        {
            finished = true;
            if (drawnLength > 0)
                Overwrite("");
        }
        ticker?.Dispose();
        deadline?.Dispose();
        interrupt.Dispose();
        stop.Dispose();
    }

    private void OnInterrupt(PosixSignalContext signal)
    {
        // A second Ctrl-C ends the process in the usual way.
        signal.Cancel = !interrupted;
        interrupted = true;
        lock (gate)
        {
            if (!finished)
                stop.Cancel();
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            if (finished)
                return;
            var status = stop.IsCancellationRequested ? "stopping" : latest?.ToString() ?? "solving";
            var line = $"{Seconds:F0} s  {status}";

            // A line that filled the last column would wrap, and could not be drawn over.
            var room = Math.Max(LeastWidth, Console.WindowWidth) - 1;
            Overwrite(line[..Math.Min(line.Length, room)]);
        }
    }

    // Spaces rub out the last line, since a Windows console shows escape codes as they are.
    private void Overwrite(string line)
    {
        Console.Error.Write($"\r{line.PadRight(drawnLength)}\r");
        drawnLength = line.Length;
    }
}
