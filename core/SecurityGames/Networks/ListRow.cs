namespace SecurityGames;

/// <summary>A row of a bare list, up to any dictionary of attributes or comment.</summary>
internal sealed record ListRow(int Line, string[] Cells, bool HasAttributes)
{
    public IEnumerable<string> Ends => Cells.Take(2).Select(cell => SpreadsheetText.Unguard(cell).ToString());

    /// <summary>Every row that is not blank or a comment, read as it is asked for.</summary>
    public static IEnumerable<ListRow> All(Func<Rows> open, EdgeCollector edges)
    {
        using var rows = open();
        while (rows.Next())
        {
            if (rows.IsBlank || (Table.IsComment(rows[0]) && !edges.IsTarget(rows[0])))
                continue;
            var cells = rows.ToArray()
                .TakeWhile((cell, i) => i < 2 ? !IsDictionary(cell) : cell is not ['{' or '#', ..])
                .ToArray();
            var filled = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
            yield return new(rows.Line, cells[..filled], rows[cells.Length] is ['{', ..]);
        }
    }

    private static bool IsDictionary(string cell) => cell is ['{', '\'' or '}', ..];
}
