namespace SecurityGames;

/// <summary>The positions of a table's three columns.</summary>
internal readonly record struct TargetColumns(int Id, int Value, int Threshold)
{
    public int Last => Math.Max(Id, Math.Max(Value, Threshold));

    public bool Includes(int column) => column == Id || column == Value || column == Threshold;
}

/// <summary>Finds the table of targets in a file, and its columns; or says which column is missing.</summary>
internal sealed class TargetsFinder(ReadOptions options)
{
    /// <summary>How many split lines are searched for the one that an error should quote.</summary>
    private const int MostGuesses = 200;

    private const int MostQuotedCells = 8;

    private readonly Column id = GameColumns.Id(options);
    private readonly Column value = GameColumns.Value(options);
    private readonly Column threshold = GameColumns.Threshold(options);

    private bool AmountsAreByPosition => value.Position is not null && threshold.Position is not null;

    private bool AllAreByPosition => id.Position is not null && AmountsAreByPosition;

    public Table Open(InputFile input)
    {
        if (SheetRows.IsWorkbook(input))
            return WorkbookTables.Find(input, options.Sheet, "--sheet", IsHeader, options);
        options.WarnUnused(input.Name, "this is no workbook", "--sheet", options.Sheet);
        return InText(new TextFile(input, options.Warn));
    }

    public TargetColumns ColumnsOf(Table table)
    {
        if (table.HasHeader)
            return InHeader(table);
        if (!AllAreByPosition)
            throw NoHeader(table.Rows.File, FirstRows(table.Rows));
        return new(id.Position!.Value, value.Position!.Value, threshold.Position!.Value);
    }

    private static IEnumerable<(int, string[])> FirstRows(Rows rows)
    {
        while (rows.Line <= Limits.LinesBeforeHeader && rows.Next())
            yield return (rows.Line, rows.ToArray());
    }

    private TargetColumns InHeader(Table table)
    {
        var header = table.Header;
        var file = table.Rows.File;
        var line = table.Rows.Line;
        var ids = id.Find(header, file, line);
        var values = value.Find(header, file, line);
        var thresholds = threshold.Find(header, file, line);
        if (ids < 0)
        {
            // pandas and R leave the header over their row names empty.
            ids = table.Rows is RowNames ? header.Length - 1 : 0;
            if (id.Chosen is not null || header[ids].Length > 0)
                throw NoHeader(file, [(line, header)]);
        }
        if (ids == values || ids == thresholds || values == thresholds)
            throw Failure.Input("the id, the value and the threshold must be three different columns", file, line);
        return new(ids, values, thresholds);
    }

    /// <summary>The table under a header or, if the columns are all given by number, from its first row.</summary>
    private Table InText(TextFile text)
    {
        var head = text.Head();
        var splits = TextTables.Splits(head, TextTables.SeparatorsOf(head));
        var firstData = AllAreByPosition ? splits.FirstOrDefault(split => IsData(split.Cells)) : null;
        if (TextTables.Find(text, head, IsHeader, firstData?.Line ?? head.Count) is { } headed)
            return headed;
        if (firstData is null)
            throw NoHeader(text.Name, splits.Take(MostGuesses).Select(split => (split.Line + 1, split.Cells)));
        return new(TextRows.Open(text, firstData.Separator, firstData.Line), [], text.Lines);
    }

    private bool IsData(string[] cells) =>
        value.Candidates(cells) is [var v] && NumberText.IsNumber(cells[v]) && threshold.IsAmong(cells);

    private bool IsHeader(string[] cells)
    {
        if (value.Candidates(cells) is not [var v, ..] || threshold.Candidates(cells) is not [var t, ..])
            return false;

        // Columns given by number match any row, so one that has numbers in them is data.
        var isData = AmountsAreByPosition && (NumberText.IsNumber(cells[v]) || NumberText.IsNumber(cells[t]));
        return cells[v].Length > 0 && !isData;
    }

    /// <summary>An error that quotes the row which comes nearest to a header, and names what it lacks.</summary>
    private SecurityGamesException NoHeader(string file, IEnumerable<(int Line, string[] Cells)> rows)
    {
        Column[] wanted = [id, value, threshold];
        var filled = rows.Where(row => row.Cells.Any(cell => cell.Length > 0)).ToList();
        if (filled.Count == 0)
            return Failure.Input("the file is empty", file);

        var (line, cells) = filled.MaxBy(row => Likeness(row.Cells));
        var absent = Array.FindAll(wanted, column => !column.IsAmong(cells));
        var missing = absent.Length > 0 ? absent : wanted;
        var names = string.Join(" or ", missing.Select(column => Words.Quote(column.Chosen ?? column.Name)));
        var found = Words.List(cells.Select(cell => Words.Quote(cell)), cells.Length, MostQuotedCells);
        var flags = string.Join(", ", missing.Select(column => column.Option));
        var message = $"no column is headed {names} (found {found}); give its header or number with {flags}";
        return Failure.Input(message, file, line);

        (int Recognised, int Width) Likeness(string[] row) =>
            (wanted.Count(column => column.IsAmong(row)), Math.Min(wanted.Length, row.Length));
    }
}
