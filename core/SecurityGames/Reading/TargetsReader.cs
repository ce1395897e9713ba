namespace SecurityGames;

/// <summary>The targets of a file, with the position of each id.</summary>
internal sealed record TargetTable(
    string[] Ids,
    double[] Values,
    double[] Thresholds,
    Dictionary<string, int> Positions
);

/// <summary>Reads a table of ids, values and thresholds.</summary>
internal sealed class TargetsReader(ReadOptions options)
{
    private readonly Column id = Column.Id(options);
    private readonly Column value = Column.Value(options);
    private readonly Column threshold = Column.Threshold(options);

    private bool IsByPosition =>
        id.Position is not null && value.Position is not null && threshold.Position is not null;

    public TargetTable Read(InputFile input)
    {
        using var table = SheetRows.IsWorkbook(input)
            ? Table.Find(input, options.Sheet, "--sheet", IsHeader)
            : Open(new TextFile(input, options.Warn));
        if (table.Header.Length == 0)
        {
            return IsByPosition
                ? Read(table, id.Position!.Value, value.Position!.Value, threshold.Position!.Value)
                : throw NoHeader(table.Rows.File, FirstRows(table.Rows));
        }

        var (file, line) = (table.Rows.File, table.Rows.Line);
        int[] columns =
        [
            id.Find(table.Header, file, line),
            value.Find(table.Header, file, line),
            threshold.Find(table.Header, file, line),
        ];
        // pandas and R leave the header over their row names empty.
        if (columns[0] < 0)
            columns[0] =
                id.Chosen is null && table.Header[0].Length == 0 ? 0 : throw NoHeader(file, [(line, table.Header)]);
        if (columns.Distinct().Count() < 3)
            throw Failure.Input("the id, the value and the threshold must be three different columns", file, line);
        return Read(table, columns[0], columns[1], columns[2]);
    }

    private static IEnumerable<(int, string[])> FirstRows(Rows rows)
    {
        while (rows.Line < Limits.LinesBeforeHeader && rows.Next())
            yield return (rows.Line, rows.ToArray());
    }

    // With all three columns given by number, a row that has numbers in them is data.
    private bool IsHeader(string[] cells) =>
        value.Candidates(cells) is [var v, ..]
        && threshold.Candidates(cells) is [var t, ..]
        && cells[v].Length > 0
        && !(
            value.Position is not null
            && threshold.Position is not null
            && (NumberText.IsNumber(cells[v]) || NumberText.IsNumber(cells[t]))
        );

    private Table Open(TextFile text)
    {
        var head = text.Head();
        var splits = Enumerable
            .Range(0, head.Count)
            .SelectMany(line =>
                Table
                    .SeparatorsOf(head)
                    .Select(separator =>
                        (Line: line, Separator: separator, Cells: TextRows.Split(head, line, separator))
                    )
            );
        var data = IsByPosition
            ? splits.FirstOrDefault(split =>
                value.Candidates(split.Cells) is [var v]
                && NumberText.IsNumber(split.Cells[v])
                && threshold.Candidates(split.Cells).Length > 0
            )
            : default;
        return Table.Find(text, head, IsHeader, data.Cells is null ? head.Count : data.Line)
            ?? (
                data.Cells is not null
                    ? new(TextRows.Open(text, data.Separator, data.Line), [], text.Lines)
                    : throw NoHeader(text.Name, splits.Take(200).Select(split => (split.Line + 1, split.Cells)))
            );
    }

    private SecurityGamesException NoHeader(string file, IEnumerable<(int Line, string[] Cells)> rows)
    {
        Column[] wanted = [id, value, threshold];
        var filled = rows.Where(row => row.Cells.Any(cell => cell.Length > 0)).ToList();
        if (filled.Count == 0)
            return Failure.Input("the file is empty", file);
        var (line, cells) = filled.MaxBy(row =>
            (wanted.Count(column => column.Candidates(row.Cells).Length > 0), Math.Min(3, row.Cells.Length))
        );
        var missing = Array.FindAll(wanted, column => column.Candidates(cells).Length == 0) is { Length: > 0 } absent
            ? absent
            : wanted;
        return Failure.Input(
            $"no column is headed {string.Join(" or ", missing.Select(column => Words.Quote(column.Chosen ?? column.Name)))} (found {Words.List(cells.Select(cell => Words.Quote(cell)), cells.Length, 8)}); "
                + $"give its header or number with {string.Join(", ", missing.Select(column => column.Option))}",
            file,
            line
        );
    }

    private TargetTable Read(Table table, int idColumn, int valueColumn, int thresholdColumn)
    {
        var (rows, errors, expected) = (table.Rows, new ErrorList(), Math.Min(table.Lines, Limits.Targets));
        var numbers = new NumberReader(rows, options.DecimalMark, errors);
        var (ids, values, thresholds, lines) = (
            new List<string>(expected),
            new List<double>(expected),
            new List<double>(expected),
            new List<int>(expected)
        );
        var positions = new Dictionary<string, int>(expected, StringComparer.Ordinal);
        var last = Math.Max(idColumn, Math.Max(valueColumn, thresholdColumn));
        while (!errors.IsFull && rows.Next())
        {
            if (
                rows.IsBlank
                || (
                    rows[0] is ['#', ..]
                    && !NumberText.IsNumber(rows[valueColumn])
                    && !NumberText.IsNumber(rows[thresholdColumn])
                )
            )
                continue;
            Limits.Require(ids.Count + 1, Limits.Targets, "targets", rows.File, rows.Line);
            if (table.Overflow(last, last != idColumn) is { } overflow)
            {
                errors.Add(overflow, rows.File, rows.Line);
                continue;
            }

            var name = SpreadsheetText.Unguard(rows[idColumn]).ToString();
            if (string.IsNullOrWhiteSpace(name))
                errors.Add("the id is missing", rows.File, rows.Line);
            else if (!positions.TryAdd(name, ids.Count))
                errors.Add(
                    $"the id {Words.Quote(name)} is repeated; it is first on line {lines[positions[name]]}",
                    rows.File,
                    rows.Line
                );
            ids.Add(name);
            lines.Add(rows.Line);
            values.Add(numbers.Read(valueColumn, "value"));
            thresholds.Add(numbers.Read(thresholdColumn, "threshold"));
        }

        var settled = numbers.Settle();
        errors.ThrowIfAny();
        if (ids.Count == 0)
            throw Failure.Input("there are no targets under the header", rows.File);
        var targets = new TargetTable(
            [.. ids],
            [.. values.Select(settled)],
            [.. thresholds.Select(settled)],
            positions
        );
        if (!EndsWithTotals(targets))
            return targets;
        options.Warn?.Invoke(
            $"{rows.File}:{lines[^1]}: left out {Words.Quote(ids[^1])}, which is the sum of the rows above it"
        );
        positions.Remove(ids[^1]);
        return new(targets.Ids[..^1], targets.Values[..^1], targets.Thresholds[..^1], positions);
    }

    private static bool EndsWithTotals(TargetTable targets) =>
        targets.Ids.Length > 1
        && targets.Ids[^1].TrimEnd(':').ToUpperInvariant()
            is "TOTAL"
                or "TOTALS"
                or "GRAND TOTAL"
                or "SUM"
                or "SUMME"
                or "GESAMT"
        && new[] { targets.Values, targets.Thresholds }.Any(column =>
            Math.Abs(column.Sum() - (2 * column[^1])) <= 0.01 * column[^1]
        );
}
