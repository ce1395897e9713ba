namespace SecurityGames;

/// <summary>Refuses work that cannot fit in memory, before the system would have to end it.</summary>
internal static class Memory
{
    // Both are below what any game takes, so that nothing which would fit is refused.
    private const int BytesPerTarget = 60;
    private const int BytesPerEdge = 30;

    /// <summary>What the machine, or its container, allows.</summary>
    public static long Available => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public static void Require(long targets, long edges, string? file = null)
    {
        var needed = (targets * BytesPerTarget) + (edges * BytesPerEdge);
        if (needed > Available)
            throw Failure.Input(
                $"a game of this size needs over {InWords(needed)} of memory, and there are {InWords(Available)}",
                file
            );
    }

    /// <summary>Whether a failure, perhaps of parallel work, comes down to a lack of memory.</summary>
    public static bool RanOut(Exception failure) =>
        failure is OutOfMemoryException
        || (
            failure is AggregateException many
                ? many.InnerExceptions.Any(RanOut)
                : failure.InnerException is { } cause && RanOut(cause)
        );

    public static string InWords(long bytes) => $"{Words.Count(bytes >> 20)} MB";
}
