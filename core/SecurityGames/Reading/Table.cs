namespace SecurityGames;

/// <summary>A table whose header has been found.</summary>
/// <param name="Rows">The cursor, just before the first row of data.</param>
/// <param name="Header">The header's cells; none if the table has no header.</param>
/// <param name="Lines">About how many rows follow, if known.</param>
internal sealed record Table(Rows Rows, string[] Header, int Lines = 0) : IDisposable
{
    public static readonly char[] Separators = [',', ';', '\t', '|', TextRows.WhiteSpace];

    public static bool IsComment(ReadOnlySpan<char> text) => text.TrimStart() is ['#' or '%', ..];

    /// <summary>The separator that Excel's first line declares, or else all the usual ones.</summary>
    public static char[] SeparatorsOf(List<string> head) =>
        head.Count > 0 && DeclaredSeparator(head[0]) is { } declared ? [declared] : Separators;

    public static char? DeclaredSeparator(string line) =>
        line.Trim('"', ' ') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var separator, ..]
        && Separators.Contains(separator)
            ? separator
            : null;

    /// <summary>The table under the first line that, split some usual way, is a header. Titles and comments above it are passed over.</summary>
    public static Table? Find(TextFile text, List<string> head, Func<string[], bool> isHeader, int lines)
    {
        for (var line = 0; line < Math.Min(lines, head.Count); line++)
        {
            foreach (var separator in SeparatorsOf(head))
            {
                // Split at spaces, a title such as "Site value and threshold" looks like a header; the row below tells.
                if (separator == TextRows.WhiteSpace ? !IsAligned(head, line) : !head[line].Contains(separator))
                    continue;
                var header = TextRows.Split(head, line, separator);
                if (!isHeader(header))
                    continue;
                var rows = TextRows.Open(text, separator, line);
                rows.Next();
                return new(rows, header, text.Lines);
            }
        }
        return null;
    }

    /// <summary>The table on the named sheet, or on the only sheet that has such a header; failing that, a sole sheet without one.</summary>
    public static Table Find(InputFile workbook, string? sheet, string sheetOption, Func<string[], bool> isHeader)
    {
        var names = SheetRows.SheetNames(workbook);
        var sheets = Arrays.IndicesWhere(names.Count, i =>
            sheet is null || sheet.Equals(names[i], StringComparison.OrdinalIgnoreCase)
        );
        if (sheets.Length == 0)
            throw Failure.Input(
                $"it has no sheet named {Words.Quote(sheet)}; its sheets are {Listed(Enumerable.Range(0, names.Count))}",
                workbook.Name
            );

        var headed = Array.FindAll(sheets, i =>
        {
            using var table = OnSheet(workbook, i, isHeader);
            return table.Header.Length > 0;
        });
        var candidates = headed.Length > 0 ? headed : sheets;
        return candidates.Length == 1
            ? OnSheet(workbook, candidates[0], isHeader)
            : throw Failure.Input(
                $"the table could be on any of the sheets {Listed(candidates)}; choose one with {sheetOption}",
                workbook.Name
            );

        string Listed(IEnumerable<int> some) => string.Join(", ", some.Take(20).Select(i => Words.Quote(names[i])));
    }

    /// <summary>Whether the row has more cells than the header in a way that may have shifted the columns in use.</summary>
    public string? Overflow(int lastUsed, bool lastUsedIsNumber)
    {
        if (Header.Length == 0 || Rows.Separator is null)
            return null;
        for (var i = Header.Length; i < Rows.Count; i++)
        {
            if (Rows[i].IsEmpty || (lastUsedIsNumber && !NumberText.IsNumber(Rows[lastUsed + 1])))
                continue;
            return $"the row has {Rows.Count} cells but the header has {Header.Length}; put any name or number that holds the separator in quotes, or give every column a header";
        }
        return null;
    }

    public void Dispose() => Rows.Dispose();

    private static bool IsAligned(List<string> head, int line) =>
        !head[line].AsSpan().ContainsAny(",;|")
        && head.FindIndex(line + 1, next => !string.IsNullOrWhiteSpace(next) && !IsComment(next)) is var below
        && (
            below < 0
                ? !IsComment(head[line])
                : TextRows.Split(head, below, TextRows.WhiteSpace).Length
                    == TextRows.Split(head, line, TextRows.WhiteSpace).Length
        );

    private static Table OnSheet(InputFile workbook, int sheet, Func<string[], bool> isHeader)
    {
        var rows = SheetRows.Open(workbook, sheet);
        while (rows.Line < Limits.LinesBeforeHeader && rows.Next())
        {
            if (rows.ToArray() is var cells && isHeader(cells))
                return new(rows, cells);
        }
        rows.Dispose();
        return new(SheetRows.Open(workbook, sheet), []);
    }
}
