namespace SecurityGames;

/// <summary>Where <c>Show</c> sends its blocks: the console, unless a host is collecting them for a page.</summary>
internal static class Screen
{
    private static readonly Lock Gate = new();
    private static Block? last;

    public static Action<Block>? Collector { get; set; }

    public static void Show(IEnumerable<Block> blocks)
    {
        lock (Gate)
        {
            foreach (var block in blocks)
            {
                if (Collector is { } collect)
                    collect(block);
                else
                    last = TerminalText.Write(Console.Out, [block], last);
            }
        }
    }
}
