using LanguageExt;

namespace SecurityGames;

/// <summary>Reads and writes games. The path <c>-</c> is standard input; docs/files.md lists the formats.</summary>
public static class GameFile
{
    /// <summary>The game in a table of targets and, if given, a network.</summary>
    public static Fin<Game> Read(string targets, string? edges, double budget, ReadOptions? options = null) =>
        Failure.Catch(() => Load(targets, edges, options ?? new()).WithBudget(budget).Consistent());

    /// <summary>
    /// A network alone, as a game whose nodes all have value 1 and threshold 1, and whose budget is 0.
    /// </summary>
    public static Fin<Game> ReadNetwork(string edges, ReadOptions? options = null) =>
        Failure.Catch(() => LoadNetwork(edges, options ?? new()));

    /// <summary>
    /// An attack on each target that also strikes everything within so many hops in the file's network.
    /// </summary>
    public static Fin<Attacker.Contagion> ReadSpread(
        Game game,
        string path,
        int hops = 1,
        ReadOptions? options = null
    ) =>
        Failure.Catch(() =>
        {
            var unweighted = (options ?? new()) with { EdgeWeight = 1, WeightColumn = "none" };
            return Spreading.Over(game, ReadEdges(path, new(game), unweighted).Network, hops);
        });

    /// <summary>Writes the targets and, if a path is given, the edges, as CSV at full precision.</summary>
    public static Fin<Unit> Write(Game game, string targets, string? edges = null) =>
        OutputFiles.TryWrite([
            GameTables.Targets(targets, game),
            .. Output.If(edges, path => GameTables.Edges(path, game)),
        ]);

    /// <summary>The game with a budget of 0.</summary>
    internal static Game Load(string targets, string? edges, ReadOptions options)
    {
        if (targets == InputFile.StandardInput && edges == targets)
            throw Failure.Input("the targets and the edges cannot both come from standard input");
        var game = InputFile.Read(targets, input => TargetsReader.Read(input, options));
        return edges is null ? game : new(game) { Network = ReadEdges(edges, new(game), options).Network };
    }

    private static Game LoadNetwork(string edges, ReadOptions options)
    {
        var (ids, network) = ReadEdges(edges, null, options);
        if (ids.Count == 0)
            throw Failure.Input("the network has no nodes", edges);
        var ones = Arrays.Of(ids.Count, _ => 1.0).Freeze();
        return new([.. ids], ones, ones, network, 0);
    }

    private static (IReadOnlyList<string> Ids, Network Network) ReadEdges(
        string path,
        TargetIndex? targets,
        ReadOptions options
    )
    {
        return InputFile.Read(path, Collect);

        (IReadOnlyList<string>, Network) Collect(InputFile input)
        {
            var edges = new EdgeCollector(input.Name, targets, options);
            edges.Errors.RequireAmount(options.EdgeWeight ?? 0, "the edge weight");
            edges.Errors.ThrowIfAny();
            ReadAnyFormat(input, edges, options);
            return (edges.Ids, edges.Finish());
        }
    }

    // The content decides the format, since a pipe has no name and a name may mislead.
    private static void ReadAnyFormat(InputFile input, EdgeCollector edges, ReadOptions options)
    {
        if (SheetRows.IsWorkbook(input))
        {
            using var sheet = new EdgeListFinder(edges, options).InWorkbook(input);
            new EdgeListReader(sheet, edges, options).Read();
            return;
        }
        if (GraphMlReader.Recognises(input))
        {
            new GraphMlReader(input, edges, options).Read();
            return;
        }

        var text = new TextFile(input, options.Warn);
        var head = text.Head();
        if (head.Count < Limits.LinesBeforeHeader && head.All(string.IsNullOrWhiteSpace))
            throw Failure.Input("the file is empty", input.Name);
        if (MatrixMarketReader.Recognises(head))
        {
            MatrixMarketReader.Read(text, edges, options);
            return;
        }
        using var table = new EdgeListFinder(edges, options).InText(text, head);
        new EdgeListReader(table, edges, options).Read();
    }
}
