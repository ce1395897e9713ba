namespace SecurityGames;

/// <summary>
/// With no table of targets, a row that starts with # or % may be a comment, or an edge from an id such as #7. Those
/// that have the form of an edge wait here until the rest of the list can tell.
/// </summary>
internal sealed class HashedRows(string file, EdgeCollector edges, ReadOptions options)
{
    private readonly List<(string From, string To, double? Weight, int Line, bool IsAmongEdges)> waiting = [];

    /// <summary>A comment has a space after its mark, or a colon after its first word.</summary>
    public static bool MayBeId(ReadOnlySpan<char> cell) =>
        cell is ['#' or '%', not (' ' or '#' or '%' or '!'), ..] && cell[^1] is not (':' or '=');

    public void Add(string from, string to, double? weight, int line, bool isAmongEdges) =>
        waiting.Add((from, to, weight, line, isAmongEdges));

    public void Settle()
    {
        var guesses = new List<(int Line, bool IsEdge)>();
        var isKnown = waiting.ConvertAll(row => edges.HasMet(row.From));
        foreach (var (i, (from, to, weight, line, isAmongEdges)) in waiting.Index())
        {
            var isCommentedOut = edges.HasMet(from.AsSpan(1));
            var fitsIn = isAmongEdges || (edges.HasMet(to) && !NumberText.IsNumber(to));
            var isEdge = isKnown[i] || (fitsIn && !isCommentedOut);
            if (isEdge)
                edges.Add(edges.Node(from, line), edges.Node(to, line), weight, line);
            if (!isKnown[i] && (isEdge || edges.HasMet(to)))
                guesses.Add((line, isEdge));
        }

        foreach (var (line, isEdge) in guesses.DistinctBy(guess => guess.IsEdge))
        {
            var guess = isEdge
                ? "an edge; in a comment, put a space after the mark"
                : "a comment; if it is an edge, swap its ends";
            options.Warn?.Invoke($"{file}:{line}: this line, like any other of its kind, is taken for {guess}");
        }
    }
}
