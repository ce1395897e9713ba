namespace SecurityGames;

/// <summary>
/// With no table of targets, a row that starts with # or % may be a comment, or an edge from an id such as #7. Those
/// that have the form of an edge wait here until the rest of the list can tell.
/// </summary>
internal sealed class HashedRows(string file, EdgeCollector edges, ReadOptions options)
{
    private readonly List<Row> waiting = [];

    /// <summary>A comment has a space after its mark, or a colon after its first word.</summary>
    public static bool MayBeId(ReadOnlySpan<char> cell) =>
        cell is ['#' or '%', not (' ' or '#' or '%' or '!'), ..] && cell[^1] is not (':' or '=');

    public void Add(string from, string to, double? weight, int line, bool isAmongEdges) =>
        waiting.Add(new(from, to, weight, line, isAmongEdges));

    /// <summary>A row is an edge if another names its id; or if it fits in, and is not an edge commented out.</summary>
    public void Settle()
    {
        var known = waiting.FindAll(row => edges.HasMet(row.From));
        var doubtful = waiting.FindAll(row => !edges.HasMet(row.From));
        var taken = doubtful.FindAll(row => FitsIn(row) && !edges.HasMet(row.From.AsSpan(1)));
        Warn(taken, "an edge; in a comment, put a space after the mark");
        Warn(
            [.. doubtful.Except(taken).Where(row => edges.HasMet(row.To))],
            "a comment; if it is an edge, swap its ends"
        );
        foreach (var row in known.Concat(taken))
            edges.Add(edges.Node(row.From, row.Line), edges.Node(row.To, row.Line), row.Weight, row.Line);
    }

    // Above the edges, a word and a number is more likely a remark such as "#nodes 5".
    private bool FitsIn(Row row) => row.IsAmongEdges || (edges.HasMet(row.To) && !NumberText.IsNumber(row.To));

    private void Warn(List<Row> rows, string guess)
    {
        if (rows is [var first, ..])
            options.Warn?.Invoke($"{file}:{first.Line}: this line, like any other of its kind, is taken for {guess}");
    }

    private sealed record Row(string From, string To, double? Weight, int Line, bool IsAmongEdges);
}
