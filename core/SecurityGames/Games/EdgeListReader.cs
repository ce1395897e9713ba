using System.Text.RegularExpressions;

namespace SecurityGames;

/// <summary>Reads edges a row each: tables with a header, and the bare lists of SNAP and NetworkX.</summary>
internal sealed partial class EdgeListReader(Table table, EdgeCollector edges, ReadOptions options)
{
    /// <summary>The position of a column that the table lacks. Its cells read as empty.</summary>
    private const int Absent = -1;

    /// <summary>Two ends and a weight.</summary>
    private const int UsualColumns = 3;

    private readonly Column source = GameColumns.Source(options);
    private readonly Column target = GameColumns.Target(options);
    private readonly Column weight = GameColumns.Weight(options);
    private readonly Rows rows = table.Rows;
    private readonly bool isBare = !table.HasHeader;
    private readonly NumberReader numbers = new(table.Rows, options.DecimalMark, edges.Errors);

    public void Read()
    {
        var columns = isBare ? BareColumns() : HeadedColumns();
        Check(columns);

        var isFirst = true;
        while (!edges.Errors.IsFull && rows.Next())
        {
            if (rows.IsBlank || (Table.IsComment(rows[0]) && !edges.IsTarget(rows[0])))
                continue;
            if (isBare && isFirst)
                RefuseUnknownHeader(columns);
            isFirst = false;
            ReadEdge(columns);
        }
        edges.MapWeights(numbers.Settle());
    }

    [GeneratedRegex("""['"]?(?<key>[^'"{},:]+)['"]?\s*:\s*(?:np\.\w+\()?['"]?(?<value>[^,)}'"]*)""")]
    private static partial Regex Attribute();

    private Positions BareColumns()
    {
        if (Array.Find([source, target], column => column.IsChosenByName) is { } named)
        {
            var message = $"no header has the column {Words.Quote(named.Chosen)} that {named.Option} names";
            throw Failure.Input(message, rows.File);
        }
        var weights = edges.IgnoresWeights ? Absent : weight.Position ?? 2;
        return new(source.Position ?? 0, target.Position ?? 1, weights);
    }

    private Positions HeadedColumns()
    {
        return new(Find(source), Find(target), edges.IgnoresWeights ? Absent : Find(weight));

        int Find(Column column) => column.Find(table.Header, rows.File, rows.Line);
    }

    private void Check(Positions columns)
    {
        if (columns.From == columns.To || columns.Weight == columns.From || columns.Weight == columns.To)
            throw Failure.Input("the two ends and the weight must be different columns", rows.File);
        if (columns.Weight != Absent || edges.IgnoresWeights)
            return;

        if (weight.Chosen is not null)
            throw Failure.Input($"no column is headed {Words.Quote(weight.Chosen)}", rows.File, rows.Line);
        if (table.Header.Length == UsualColumns && options.EdgeWeight is not null)
        {
            const string Unused = "the third column is not used; if it holds weights, name it with --weight-column";
            options.Warn?.Invoke($"{rows.File}:{rows.Line}: {Unused}");
        }
    }

    private void RefuseUnknownHeader(Positions columns)
    {
        const string Hint = "if this line is a header, name its columns with --source-column and --target-column";
        var looksLikeHeader = edges.HasTargets
            ? !edges.IsTarget(rows[columns.From]) && !edges.IsTarget(rows[columns.To])
            : rows.Count == UsualColumns && rows[2] is not ['{' or '#', ..] && !NumberText.IsNumber(rows[2]);
        if (looksLikeHeader)
            edges.Errors.Add(Hint, rows.File, rows.Line);
    }

    private void ReadEdge(Positions columns)
    {
        var hasAttributes = isBare && rows[columns.Weight] is ['{', ..];
        if (!hasAttributes && Overflow(columns) is { } overflow)
        {
            edges.Errors.Add(overflow, rows.File, rows.Line);
            return;
        }

        var line = rows.Line;
        var from = edges.Node(SpreadsheetText.Unguard(rows[columns.From]), line);
        var to = edges.Node(SpreadsheetText.Unguard(rows[columns.To]), line);
        var share = hasAttributes ? WeightAttribute(columns.Weight) : WeightCell(columns.Weight);
        edges.Add(from, to, share, line);
    }

    /// <summary>The error, if the row has cells that leave its meaning in doubt.</summary>
    private string? Overflow(Positions columns)
    {
        var last = columns.Last;
        if (!isBare)
            return table.Overflow(last, lastUsedIsNumber: last == columns.Weight);

        var endsThere = rows[last] is ['#', ..] || rows[last + 1] is [] or ['#', ..];
        if (endsThere || weight.Chosen is not null)
            return null;
        return $"the row has {rows.Count} cells and no header says which is the weight; "
            + "add a header, or give its number with --weight-column";
    }

    private double? WeightCell(int column)
    {
        var cell = rows[column];
        var isComment = isBare && cell is ['#', ..];
        return cell.IsEmpty || isComment ? null : numbers.Read(column, "weight");
    }

    // NetworkX writes an edge's attributes as a Python dictionary.
    private double? WeightAttribute(int start)
    {
        var dictionary = string.Join(rows.Separator ?? ' ', rows.ToArray()[start..]);
        var entry = Attribute().Matches(dictionary).FirstOrDefault(IsWeight);
        return entry is null ? null : edges.Weight(entry.Groups["value"].Value, rows.Line);

        bool IsWeight(Match match) => weight.IsAmong(match.Groups["key"].Value.Trim());
    }

    private readonly record struct Positions(int From, int To, int Weight)
    {
        public int Last => Math.Max(Weight, Math.Max(From, To));
    }
}
