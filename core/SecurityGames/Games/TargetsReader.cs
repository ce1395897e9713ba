namespace SecurityGames;

/// <summary>The targets of a file, with the position of each id.</summary>
internal sealed record TargetTable(
    string[] Ids,
    double[] Values,
    double[] Thresholds,
    Dictionary<string, int> Positions
);

/// <summary>Reads a table of ids, values and thresholds.</summary>
internal sealed class TargetsReader
{
    /// <summary>A total may be off by this share of itself, since the cells above it are often rounded.</summary>
    private const double RoundingInTotals = 0.01;

    private static readonly string[] TotalLabels = ["TOTAL", "TOTALS", "GRAND TOTAL", "SUM", "SUMME", "GESAMT"];

    private readonly Table table;
    private readonly Rows rows;
    private readonly TargetColumns columns;
    private readonly ErrorList errors = new();
    private readonly NumberReader numbers;
    private readonly List<string> ids;
    private readonly List<double> values;
    private readonly List<double> thresholds;
    private readonly List<int> lines;
    private readonly Dictionary<string, int> positions;

    private TargetsReader(Table table, TargetColumns columns, DecimalMark mark)
    {
        this.table = table;
        this.columns = columns;
        rows = table.Rows;
        numbers = new(rows, mark, errors);

        var expected = Math.Min(table.Lines, Limits.Targets);
        ids = new(expected);
        values = new(expected);
        thresholds = new(expected);
        lines = new(expected);
        positions = new(expected, StringComparer.Ordinal);
    }

    // An id may start with # too, but then its row has amounts.
    private bool IsAtComment =>
        rows[0] is ['#', ..]
        && !NumberText.IsNumber(rows[columns.Value])
        && !NumberText.IsNumber(rows[columns.Threshold]);

    public static TargetTable Read(InputFile input, ReadOptions options)
    {
        var finder = new TargetsFinder(options);
        using var table = finder.Open(input);
        var reader = new TargetsReader(table, finder.ColumnsOf(table), options.DecimalMark);
        var targets = reader.ReadRows();
        return EndsWithTotals(targets) ? reader.WithoutTotals(targets, options.Warn) : targets;
    }

    private static bool EndsWithTotals(TargetTable targets)
    {
        var label = targets.Ids[^1].TrimEnd(':').ToUpperInvariant();
        return targets.Ids.Length > 1
            && TotalLabels.Contains(label)
            && (EndsWithSum(targets.Values) || EndsWithSum(targets.Thresholds));
    }

    // A column that ends with its total sums to twice that.
    private static bool EndsWithSum(double[] column) =>
        Math.Abs(column.Sum() - (2 * column[^1])) <= RoundingInTotals * column[^1];

    private TargetTable ReadRows()
    {
        while (!errors.IsFull && rows.Next())
        {
            if (!rows.IsBlank && !IsAtComment)
                ReadTarget();
        }

        var settled = numbers.Settle();
        errors.ThrowIfAny();
        if (ids.Count == 0)
            throw Failure.Input("there are no targets under the header", rows.File);
        return new([.. ids], [.. values.Select(settled)], [.. thresholds.Select(settled)], positions);
    }

    private void ReadTarget()
    {
        var line = rows.Line;
        Limits.Require(ids.Count + 1, Limits.Targets, "targets", rows.File, line);
        if (table.Overflow(columns.Last, lastUsedIsNumber: columns.Last != columns.Id) is { } overflow)
        {
            errors.Add(overflow, rows.File, line);
            return;
        }

        var id = SpreadsheetText.Unguard(rows[columns.Id]).ToString();
        if (string.IsNullOrWhiteSpace(id))
        {
            errors.Add("the id is missing", rows.File, line);
        }
        else if (!positions.TryAdd(id, ids.Count))
        {
            var firstLine = lines[positions[id]];
            errors.Add($"the id {Words.Quote(id)} is repeated; it is first on line {firstLine}", rows.File, line);
        }
        ids.Add(id);
        lines.Add(line);
        values.Add(numbers.Read(columns.Value, "value"));
        thresholds.Add(numbers.Read(columns.Threshold, "threshold"));
    }

    private TargetTable WithoutTotals(TargetTable targets, Action<string>? warn)
    {
        var label = ids[^1];
        warn?.Invoke($"{rows.File}:{lines[^1]}: left out {Words.Quote(label)}, which is the sum of the rows above it");
        positions.Remove(label);
        return new(targets.Ids[..^1], targets.Values[..^1], targets.Thresholds[..^1], positions);
    }
}
