namespace SecurityGames;

/// <summary>
/// A graph file's nodes as a table of targets: a row for each, with its name and then its attributes.
/// </summary>
internal sealed class NodeTable(DeclaredGraph graph, NodeNames names) : Rows(graph.File)
{
    private const int MostListed = 8;

    private int node = -1;

    public override int Line => node < 0 ? 1 : graph.Lines[node];

    public override int Count => 1 + graph.NodeAttributes.Count;

    public static Game Read(DeclaredGraph graph, NodeNames names, ReadOptions options)
    {
        string[] header = ["", .. graph.NodeAttributes.Keys];
        var columns = new TargetColumns(Id: 0, Find(GameColumns.Value(options)), Find(GameColumns.Threshold(options)));
        using var table = new Table(new NodeTable(graph, names), header);

        // Programs write these files, with a decimal point.
        var mark = options.DecimalMark == DecimalMark.Detect ? DecimalMark.Point : options.DecimalMark;
        return TargetsReader.Read(table, columns, options with { DecimalMark = mark });

        int Find(Column column)
        {
            var position = column.Find(header, graph.File, line: 1);
            if (position > 0)
                return position;
            var found =
                header.Length == 1
                    ? "none"
                    : Words.List(header.Skip(1).Select(name => Words.Quote(name)), header.Length - 1, MostListed);
            throw Failure.Input(
                $"it is a network whose nodes have no attribute {Words.Quote(column.Chosen ?? column.Name)} "
                    + $"(found {found}); "
                    + $"name one with {column.Option}, or give it as --edges beside a table of targets",
                graph.File
            );
        }
    }

    public override bool Next() => ++node < graph.Ids.Count;

    public override void Dispose() { }

    // The table's reader takes a spreadsheet's guard off each id, so one is put on.
    protected override ReadOnlySpan<char> Cell(int column) =>
        column == 0
            ? SpreadsheetText.Guard(names.Names[node])
            : graph.NodeAttributes.GetAt(column - 1).Value.GetValueOrDefault(node);
}
