using System.Text.RegularExpressions;

namespace SecurityGames;

/// <summary>Reads edges a row each: tables with a header, and the bare lists of SNAP and NetworkX.</summary>
internal sealed partial class EdgeListReader(EdgeCollector edges, ReadOptions options)
{
    private readonly Column source = Column.Source(options);
    private readonly Column target = Column.Target(options);
    private readonly Column weight = Column.Weight(options);

    public void ReadWorkbook(InputFile input)
    {
        using var table = Table.Find(input, options.EdgeSheet, "--edge-sheet", IsHeader);
        Read(table);
    }

    public void ReadText(TextFile text, List<string> head)
    {
        var separators = Table.SeparatorsOf(head);
        // Any mix of spaces and tabs divides a bare list, unless ids hold spaces themselves.
        if (separators.Length > 1 && !edges.Ids.Any(id => id.Contains(' ')))
            separators = [';', '|', ',', TextRows.WhiteSpace, '\t'];
        var splits = Enumerable
            .Range(0, head.Count)
            .Where(line => Table.DeclaredSeparator(head[line]) is null)
            .SelectMany(line =>
                separators.Select(separator =>
                    (Line: line, Separator: separator, Cells: TextRows.Split(head, line, separator))
                )
            )
            .Where(split => !string.IsNullOrWhiteSpace(head[split.Line]));

        var known = edges.HasTargets
            ? splits.FirstOrDefault(split => JoinsTargets(split.Cells) && !IsHeader(split.Cells))
            : default;
        var headed = Table.Find(
            text,
            head,
            IsHeader,
            known.Cells is not null ? known.Line
                : edges.HasTargets ? head.Count
                : 20 + head.TakeWhile(line => Table.IsComment(line)).Count()
        );
        var first = headed is not null
            ? default
            : splits.FirstOrDefault(split => JoinsTargets(split.Cells) || !Table.IsComment(head[split.Line]));
        var separator =
            known.Cells is not null ? known.Separator
            : first.Cells is null || IsSpaced(TextRows.Split(head, first.Line, TextRows.WhiteSpace))
                ? TextRows.WhiteSpace
            : splits
                .Where(split => split.Line == first.Line && split.Cells.Length >= 2)
                .Select(split => split.Separator)
                .DefaultIfEmpty(TextRows.WhiteSpace)
                .First();
        using var table = headed
            ?? new(TextRows.Open(text, separator, first.Cells is null ? head.Count : first.Line), []);
        Read(table);
    }

    [GeneratedRegex("""['"]?(?<key>[^'"{},:]+)['"]?\s*:\s*(?:np\.\w+\()?['"]?(?<value>[^,)}'"]*)""")]
    private static partial Regex Attribute();

    private static bool IsSpaced(string[] words) =>
        words is [var from, var to, .. var rest]
        && !(from + to).AsSpan().ContainsAny(",;|")
        && (rest is [] or [['{' or '#', ..], ..] || NumberText.IsNumber(rest[0]));

    private bool JoinsTargets(string[] cells) =>
        new[] { source.Position ?? 0, target.Position ?? 1 }.All(i =>
            i < cells.Length && edges.IsTarget(SpreadsheetText.Unguard(cells[i]))
        );

    private bool IsHeader(string[] cells) =>
        source.Candidates(cells) is [var from, ..]
        && target.Candidates(cells) is [var to, ..]
        && !NumberText.IsNumber(cells[from])
        && !NumberText.IsNumber(cells[to])
        && (!Table.IsComment(cells[0]) || (cells[0].Length > 1 && source is { Chosen: not null, Position: null }))
        && (
            edges.HasTargets
                ? !edges.IsTarget(cells[from])
                    || !edges.IsTarget(cells[to])
                    || weight.Candidates(cells) is [var w, ..] && !NumberText.IsNumber(cells[w])
                : source.Position is null || target.Position is null
        );

    private void Read(Table table)
    {
        var (rows, header) = (table.Rows, table.Header);
        var bare = header.Length == 0;
        if (
            bare
            && new[] { source, target }.FirstOrDefault(column => column.Chosen is not null && column.Position is null)
                is { } named
        )
        {
            throw Failure.Input(
                $"no header has the column {Words.Quote(named.Chosen)} that {named.Option} names",
                rows.File
            );
        }
        var from = bare ? source.Position ?? 0 : source.Find(header, rows.File, rows.Line);
        var to = bare ? target.Position ?? 1 : target.Find(header, rows.File, rows.Line);
        var weights =
            edges.IgnoresWeights ? -1
            : bare ? weight.Position ?? 2
            : weight.Find(header, rows.File, rows.Line);
        if (from == to || weights == from || weights == to)
            throw Failure.Input("the two ends and the weight must be different columns", rows.File);
        if (weights < 0 && weight.Chosen is not null && !edges.IgnoresWeights)
            throw Failure.Input($"no column is headed {Words.Quote(weight.Chosen)}", rows.File, rows.Line);
        if (weights < 0 && header.Length == 3 && !edges.IgnoresWeights && options.EdgeWeight is not null)
        {
            options.Warn?.Invoke(
                $"{rows.File}:{rows.Line}: the third column is not used; if it holds weights, name it with --weight-column"
            );
        }

        var numbers = new NumberReader(rows, options.DecimalMark, edges.Errors);
        var last = Math.Max(weights, Math.Max(from, to));
        for (var seen = 0; !edges.Errors.IsFull && rows.Next(); )
        {
            if (rows.IsBlank || (Table.IsComment(rows[0]) && !edges.IsTarget(rows[0])))
                continue;
            if (bare && seen++ == 0)
                RefuseUnknownHeader(rows, from, to);
            var attributes = bare && rows[weights] is ['{', ..];
            if (
                (
                    attributes ? null
                    : bare ? BareOverflow(rows, last)
                    : table.Overflow(last, last == weights)
                ) is
                { } overflow
            )
            {
                edges.Errors.Add(overflow, rows.File, rows.Line);
                continue;
            }
            edges.Add(
                edges.Node(SpreadsheetText.Unguard(rows[from]), rows.Line),
                edges.Node(SpreadsheetText.Unguard(rows[to]), rows.Line),
                attributes ? WeightAttribute(rows, weights)
                    : rows[weights] is [] or ['#', ..] && (bare || rows[weights].IsEmpty) ? null
                    : numbers.Read(weights, "weight"),
                rows.Line
            );
        }
        edges.MapWeights(numbers.Settle());
    }

    private void RefuseUnknownHeader(Rows rows, int from, int to)
    {
        var numbersBelow =
            !edges.HasTargets && rows.Count == 3 && rows[2] is not ['{' or '#', ..] && !NumberText.IsNumber(rows[2]);
        if ((edges.HasTargets && !edges.IsTarget(rows[from]) && !edges.IsTarget(rows[to])) || numbersBelow)
        {
            edges.Errors.Add(
                "if this line is a header, name its columns with --source-column and --target-column",
                rows.File,
                rows.Line
            );
        }
    }

    private string? BareOverflow(Rows rows, int last) =>
        weight.Chosen is null && rows[last] is not ['#', ..] && rows[last + 1] is not ([] or ['#', ..])
            ? $"the row has {rows.Count} cells and no header says which is the weight; add a header, or give its number with --weight-column"
            : null;

    // NetworkX writes an edge's attributes as a Python dictionary.
    private double? WeightAttribute(Rows rows, int start) =>
        Attribute()
            .Matches(string.Join(rows.Separator ?? ' ', rows.ToArray()[start..]))
            .Where(match => weight.Candidates([match.Groups["key"].Value.Trim()]).Length > 0)
            .Select(match => (double?)edges.Weight(match.Groups["value"].Value, rows.Line))
            .FirstOrDefault();
}
