namespace SecurityGames;

/// <summary>Tables that are no lists of edges, although each row starts with two cells.</summary>
internal static class ListForms
{
    /// <summary>Cytoscape's own names for kinds of interaction.</summary>
    private static readonly string[] Interactions = ["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"];

    /// <summary>What the rows look like, and a line that shows it; or null if they are edges.</summary>
    /// <param name="rows">A sample of them.</param>
    /// <param name="hasJoin">
    /// Whether some row joins two targets, so that the others may merely have a wrong name.
    /// </param>
    public static (int Line, string Form)? Other(List<ListRow> rows, bool hasJoin)
    {
        var named = rows.Find(row => row.Cells is [_, _, var third, ..] && IsName(third));
        if (!hasJoin && (named is not null || IsSifOfNumbers(rows)))
            return ((named ?? rows[0]).Line, "Cytoscape's SIF or other text, with a name where a weight would be");

        var widths = rows.Select(row => row.Cells.Length).Distinct().ToList();
        var odd = rows.Find(row => row.Cells.Length == 1) ?? rows.Find(row => row.Cells.Length > 3);
        var lone = rows.Count(row => row.Cells.Length == 1);
        if (odd is not null && (lone > 1 || widths.Count > 2 || (!hasJoin && widths is not [> 1])))
            return (
                odd.Line,
                widths.Count > 1 ? "an adjacency list, with rows of different lengths" : "a list of single names"
            );

        var amounts = rows.Count(row => row.Cells is [var name, var amount] && !IsFraction(name) && IsFraction(amount));
        if (!hasJoin && 2 * amounts > rows.Count)
            return (rows[0].Line, "LGL or other text, with a weight where the second end would be");

        var ends = rows.SelectMany(row => row.Ends).Select(end => NumberText.Readings(end).WithPoint);
        if (rows.Count > 2 && widths is [> 2] && ends.All(end => end is >= 0 and <= 1))
            return (rows[0].Line, "a matrix that is not square");
        return null;
    }

    /// <summary>Whether a cell can be no weight, not even a missing one or the start of a remark.</summary>
    public static bool IsName(ReadOnlySpan<char> cell) =>
        cell is not ([] or ['{' or '#', ..] or "NA" or "NaN" or "nan" or "None") && !NumberText.IsNumber(cell);

    private static bool IsFraction(string cell) => NumberText.Readings(cell).WithPoint % 1 > 0;

    /// <summary>
    /// A word between two numbers is an interaction, if Cytoscape has it or the last column holds nodes.
    /// </summary>
    private static bool IsSifOfNumbers(List<ListRow> rows)
    {
        if (
            !rows.TrueForAll(row =>
                row.Cells is [var from, var kind, var to, ..]
                && from.All(char.IsAsciiDigit)
                && to.All(char.IsAsciiDigit)
                && !NumberText.IsNumber(kind)
            )
        )
            return false;
        var lasts = rows.Select(row => row.Cells[2]).ToHashSet();
        var shared = lasts.Intersect(rows.Select(row => row.Cells[0])).Count();
        return rows.TrueForAll(row => Interactions.Contains(row.Cells[1]))
            || (lasts.Count > 1 && 2 * shared >= lasts.Count);
    }
}
