namespace SecurityGames;

/// <summary>
/// A timer with a thread of its own. The framework's timers wait for the thread pool, which a solver keeps full.
/// </summary>
internal sealed class Alarm : IDisposable
{
    private readonly ManualResetEventSlim silenced = new(initialState: false, spinCount: 0);
    private readonly Thread thread;

    /// <summary>Rings after the delay, and then at each interval if there is one.</summary>
    public Alarm(Action ring, TimeSpan delay, TimeSpan? interval = null)
    {
        thread = new(() =>
        {
            for (var wait = delay; !silenced.Wait(wait); wait = interval ?? Timeout.InfiniteTimeSpan)
                ring();
        })
        {
            IsBackground = true,
        };
        thread.Start();
    }

    /// <summary>Once this returns, it is not ringing and never will.</summary>
    public void Dispose()
    {
        silenced.Set();
        thread.Join();
        silenced.Dispose();
    }
}
