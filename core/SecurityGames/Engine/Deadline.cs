namespace SecurityGames;

/// <summary>Core has no clock, so a time limit reaches it as a cancellation.</summary>
internal static class Deadline
{
    /// <summary>Set by an interactive host, so that Ctrl-C stops the Prelude's solvers and not the process.</summary>
    public static CancellationToken Interruption { get; set; }

    public static void Set(CancellationTokenSource stop, double seconds)
    {
        if (!(seconds >= 0))
            throw Failure.Input(
                $"the time limit is {Words.Of(seconds)}, but must be a number of seconds that is not negative"
            );

        // A limit of more milliseconds than a timer can hold, about 25 days, is no limit.
        if (seconds == 0)
            stop.Cancel();
        else if (seconds * 1000 < int.MaxValue)
            stop.CancelAfter(TimeSpan.FromSeconds(seconds));
    }
}
