namespace SecurityGames;

/// <summary>
/// Reads a network in any format. The content decides which, since a pipe has no name and a name may mislead.
/// </summary>
internal static class NetworkFile
{
    /// <summary>The file as a graph, or null if it is a table or a list.</summary>
    public static DeclaredGraph? AsGraph(InputFile input, ReadOptions options) =>
        GraphFile.Read(input, options.IgnoresWeights ? null : GameColumns.Weight(options), options.Warn);

    /// <summary>Without targets, the nodes are whatever the file names.</summary>
    public static (IReadOnlyList<string> Ids, Network Network) Read(
        InputFile input,
        TargetIndex? targets,
        ReadOptions options
    )
    {
        var edges = new EdgeCollector(input.Name, targets, options);
        var isWorkbook = SheetRows.IsWorkbook(input);
        if (!isWorkbook)
            options.WarnUnused(input.Name, "this is no workbook", "--edge-sheet", options.EdgeSheet);
        if (!isWorkbook && AsGraph(input, options) is { } graph)
            Collect(
                graph,
                targets is null
                    ? NodeNames.Of(graph, options)
                    : NodeNames.Matching(graph, targets, Linked(graph), options),
                edges,
                options
            );
        else
        {
            options.WarnUnused(input.Name, "its nodes have no attributes", "--node-name", options.NodeName);
            if (isWorkbook)
                ReadWorkbook(input, edges, options);
            else
                ReadText(new(input, options.Warn), edges, options);
        }
        return (edges.Ids, edges.Finish());
    }

    /// <summary>Adds a graph's edges, between the targets that its nodes are named for.</summary>
    public static void Collect(DeclaredGraph graph, NodeNames names, EdgeCollector edges, ReadOptions options)
    {
        options.WarnNoList(graph.File, "this format names the ends of its edges");
        if (graph.Edges.Count > 0 && !graph.HasWeightAttribute)
            edges.RefuseChosenWeight(graph.EdgeAttributes);

        // A node without edges need not be a target.
        var positions = new int[graph.Ids.Count];
        var holders = new Dictionary<int, int>();
        foreach (var node in edges.HasTargets ? Linked(graph) : Enumerable.Range(0, positions.Length))
        {
            positions[node] = edges.Node(names.Names[node], graph.Lines[node]);
            if (positions[node] >= 0 && !holders.TryAdd(positions[node], node))
            {
                var other = graph.Lines[holders[positions[node]]];
                edges.Errors.Add(
                    $"{Words.Quote(names.Names[node])} also names the node on line {other}",
                    graph.File,
                    graph.Lines[node]
                );
            }
        }

        foreach (var (from, to, weight, line) in graph.Edges)
            edges.Add(positions[from], positions[to], double.IsNaN(weight) ? null : weight, line);
    }

    private static int[] Linked(DeclaredGraph graph)
    {
        var isLinked = new bool[graph.Ids.Count];
        foreach (var edge in graph.Edges)
            isLinked[edge.From] = isLinked[edge.To] = true;
        return Arrays.IndicesWhere(isLinked.Length, node => isLinked[node]);
    }

    private static void ReadWorkbook(InputFile input, EdgeCollector edges, ReadOptions options)
    {
        var finder = new EdgeListFinder(edges, options);
        var sheet = WorkbookTables.Choose(
            input,
            options.EdgeSheet,
            "--edge-sheet",
            finder.IsHeader,
            otherwise: i => MatrixOn(i) is not null,
            options
        );
        if (MatrixOn(sheet) is { } matrix)
        {
            AdjacencyMatrix.Read(matrix, edges, options);
            return;
        }

        using var list = finder.OnSheet(input, sheet);
        new EdgeListReader(list, edges, options).Read();

        MatrixLayout? MatrixOn(int i) => MatrixLayout.Of(() => SheetRows.Open(input, i), edges, options);
    }

    private static void ReadText(TextFile text, EdgeCollector edges, ReadOptions options)
    {
        var head = text.Head();
        if (head.Count <= Limits.LinesBeforeHeader && head.All(string.IsNullOrWhiteSpace))
            throw Failure.Input("the file is empty", text.Name);
        Memory.Require(targets: 0, Math.Min(text.Lines, Limits.Edges), text.Name);
        if (MatrixMarketReader.Recognises(head))
        {
            MatrixMarketReader.Read(text, edges, options);
            return;
        }

        ForeignFormats.Refuse(text, head, options);
        var skipped = TextTables.DeclaredSeparator(head[0]) is null ? 0 : 1;
        var matrices = TextTables
            .SeparatorsOf(head)
            .Select(separator => MatrixLayout.Of(() => TextRows.Open(text, separator, skipped), edges, options));
        if (matrices.FirstOrDefault(layout => layout is not null) is { } matrix)
        {
            AdjacencyMatrix.Read(matrix, edges, options);
            return;
        }

        using var list = new EdgeListFinder(edges, options).InText(text, head);
        new EdgeListReader(list, edges, options).Read();
    }
}
