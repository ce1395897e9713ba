namespace SecurityGames;

/// <summary>How much is read or written at a time.</summary>
internal static class Buffers
{
    /// <summary>Large enough to make system calls rare, and small enough to stay in the processor's cache.</summary>
    public const int Size = 1 << 16;
}
