namespace SecurityGames;

/// <summary>Reads a table of targets, as a game without edges whose budget is 0.</summary>
internal sealed class TargetsReader
{
    private readonly Table table;
    private readonly Rows rows;
    private readonly TargetColumns columns;
    private readonly ReadOptions options;
    private readonly ErrorList errors = new();
    private readonly NumberReader numbers;
    private readonly List<string> ids;
    private readonly List<double> values;
    private readonly List<double> thresholds;
    private readonly List<int> lines;
    private readonly ExtraColumns extras;
    private readonly PlacesReader places;

    /// <summary>Totals often leave a column empty, so its error waits until the row is known to be a site.</summary>
    private readonly List<EmptyCell> missing = [];

    private TargetsReader(Table table, TargetColumns columns, ReadOptions options)
    {
        this.table = table;
        this.columns = columns;
        this.options = options;
        rows = table.Rows;
        numbers = new(rows, options, errors);
        extras = new(table, columns);
        places = new(table.Header, columns);
        var expected = Math.Min(table.Lines, Limits.Targets);
        Memory.Require(expected, edges: 0, rows.File);
        ids = new(expected);
        values = new(expected);
        thresholds = new(expected);
        lines = new(expected);
    }

    // An id may start with # too, but then its row has amounts.
    private bool IsAtComment =>
        rows[0] is ['#', ..]
        && !CellFaults.Includes(rows[0])
        && !NumberText.IsNumber(rows[columns.Value])
        && !NumberText.IsNumber(rows[columns.Threshold]);

    public static Game Read(InputFile input, ReadOptions options)
    {
        var finder = new TargetsFinder(options);
        using var table = finder.Open(input);
        return Read(table, finder.ColumnsOf(table), options);
    }

    public static Game Read(Table table, TargetColumns columns, ReadOptions options) =>
        new TargetsReader(table, columns, options).ReadRows();

    private Game ReadRows()
    {
        while (!errors.IsFull && rows.Next())
        {
            var isFaulty =
                rows.ReportsFault(errors, columns.Id, "id")
                || rows.ReportsFault(errors, columns.Value, "value")
                || rows.ReportsFault(errors, columns.Threshold, "threshold");
            if (!isFaulty && !rows.IsBlank && !IsAtComment)
                ReadTarget();
        }

        var settled = numbers.Settle();
        var allValues = Arrays.Of(values.Count, row => settled(values[row]));
        var allThresholds = Arrays.Of(thresholds.Count, row => settled(thresholds[row]));
        var kept = Totals.Without(ids, [allValues, allThresholds], Warn);
        var origin = new Origin(rows.File, Kept(lines.ToArray()).Freeze());
        foreach (var (row, what) in missing.Where(entry => Array.BinarySearch(kept, entry.Row) >= 0))
            errors.Add($"the {what} is missing", rows.File, lines[row]);
        var sites = Kept(ids.ToArray());
        var positions = Positions(sites, origin);
        errors.ThrowIfAny();
        if (kept.Length == 0)
            throw Failure.Input("there are no targets under the header", rows.File);

        var game = new Game(
            sites.Freeze(),
            Kept(allValues).Freeze(),
            Kept(allThresholds).Freeze(),
            Network.Of(kept.Length, []),
            0
        )
        {
            Positions = positions,
            Origin = origin,
            Places = places.Of(kept, origin, options.Warn),
        };
        return extras.AddedTo(game, kept, settled);

        T[] Kept<T>(T[] column) => kept.Length == column.Length ? column : Array.ConvertAll(kept, row => column[row]);
    }

    private void ReadTarget()
    {
        var line = rows.Line;
        Limits.Require(ids.Count + 1, Limits.Targets, "targets", rows.File, line);
        var last = Math.Max(columns.Last, extras.Last);
        if (table.Overflow(last, lastUsedIsNumber: last != columns.Id) is { } overflow)
        {
            errors.Add(overflow, rows.File, line);
            return;
        }

        var id = SpreadsheetText.Unguard(rows[columns.Id]).ToString();
        if (string.IsNullOrWhiteSpace(id))
            errors.Add("the id is missing", rows.File, line);
        values.Add(Amount(columns.Value, "value"));
        thresholds.Add(Amount(columns.Threshold, "threshold"));
        extras.Read(rows, numbers);
        places.Read(rows);
        ids.Add(id);
        lines.Add(line);

        double Amount(int column, string what)
        {
            if (!rows[column].IsEmpty || !Totals.MayBeTotal(id))
                return numbers.Read(column, what);
            missing.Add(new(ids.Count, what));
            return 0;
        }
    }

    private Dictionary<string, int> Positions(string[] sites, Origin origin)
    {
        var positions = new Dictionary<string, int>(sites.Length, StringComparer.Ordinal);
        for (var u = 0; u < sites.Length; u++)
        {
            if (positions.TryAdd(sites[u], u) || string.IsNullOrWhiteSpace(sites[u]))
                continue;
            var first = origin.Lines[positions[sites[u]]];
            errors.Add(
                $"the id {Words.Quote(sites[u])} is repeated; it is first on line {first}",
                rows.File,
                origin.Lines[u]
            );
        }

        return positions;
    }

    private void Warn(int row, string message) => options.Warn?.Invoke($"{rows.File}:{lines[row]}: {message}");

    private sealed record EmptyCell(int Row, string What);
}
