namespace SecurityGames;

/// <summary>Finds a table among the sheets of a workbook.</summary>
internal static class WorkbookTables
{
    private const int MostListed = 20;

    /// <summary>
    /// The table on the named sheet, or on the only sheet that has such a header; failing that, a sole sheet without
    /// one.
    /// </summary>
    public static Table Find(
        InputFile workbook,
        string? sheet,
        string sheetOption,
        Func<string[], bool> isHeader,
        ReadOptions options
    ) => OnSheet(workbook, Choose(workbook, sheet, sheetOption, isHeader, otherwise: _ => false, options), isHeader);

    /// <summary>That sheet's position. If none has the header, those that pass the other test come next.</summary>
    public static int Choose(
        InputFile workbook,
        string? sheet,
        string sheetOption,
        Func<string[], bool> isHeader,
        Predicate<int> otherwise,
        ReadOptions options
    )
    {
        var names = SheetRows.SheetNames(workbook);
        if (SheetRows.IsBinary(workbook))
            options.Warn?.Invoke(
                $"{workbook.Name}: in this format a cell with an error reads as empty; save it as .xlsx to have "
                    + "those checked"
            );
        var allowed = Arrays.IndicesWhere(names.Count, IsAllowed);
        if (allowed.Length == 0)
        {
            var all = Listed(Enumerable.Range(0, names.Count));
            throw Failure.Input($"it has no sheet named {Words.Quote(sheet)}; its sheets are {all}", workbook.Name);
        }

        var headed = allowed.Length == 1 ? allowed : Array.FindAll(allowed, HasHeader);
        var fitting = headed.Length > 0 ? headed : Array.FindAll(allowed, otherwise);
        var candidates = fitting.Length > 0 ? fitting : allowed;
        if (candidates.Length == 1)
            return candidates[0];
        var message = $"the table could be on any of the sheets {Listed(candidates)}; choose one with {sheetOption}";
        throw Failure.Input(message, workbook.Name);

        bool IsAllowed(int i) => sheet is null || sheet.Equals(names[i], StringComparison.OrdinalIgnoreCase);

        bool HasHeader(int i)
        {
            using var table = OnSheet(workbook, i, isHeader);
            return table.HasHeader;
        }

        string Listed(IEnumerable<int> some) =>
            string.Join(", ", some.Take(MostListed).Select(i => Words.Quote(names[i])));
    }

    public static Table OnSheet(InputFile workbook, int sheet, Func<string[], bool> isHeader)
    {
        var rows = SheetRows.Open(workbook, sheet);
        while (rows.Line <= Limits.LinesBeforeHeader && rows.Next())
        {
            var cells = rows.ToArray();
            if (isHeader(cells))
                return new(rows, cells);
        }
        rows.Dispose();
        return new(SheetRows.Open(workbook, sheet), []);
    }
}
