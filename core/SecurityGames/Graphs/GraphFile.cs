using System.Text.RegularExpressions;

namespace SecurityGames;

/// <summary>The formats that declare nodes as well as edges.</summary>
internal enum GraphFormat
{
    GraphMl,
    Gexf,
    Gml,
    Pajek,
    Dot,
    Json,
}

/// <summary>Tells those formats by how they start, and reads them.</summary>
internal static partial class GraphFile
{
    /// <summary>Enough to get past a licence in comments.</summary>
    private const int SniffedBytes = 1 << 16;

    private const string Comments = @"\A(?>(?:\s|(?:[#%]|//)[^\r\n]*|/\*[\s\S]*?\*/)*)";

    /// <summary>Null if the file is in none of these formats.</summary>
    /// <param name="input">The file.</param>
    /// <param name="weight">The attribute of edges that is wanted; null for none.</param>
    /// <param name="warn">Hears of a doubtful encoding.</param>
    public static DeclaredGraph? Read(InputFile input, Column? weight, Action<string>? warn)
    {
        using var reader = new StreamReader(new MemoryStream(input.Head(SniffedBytes)));
        var start = reader.ReadToEnd();

        // Most tables have none of these marks, and are spared the start-up of the regular expressions.
        if (!start.Contains('<') && !start.Contains('{') && !start.Contains('[') && !start.Contains('*'))
            return null;
        if (Xml().IsMatch(start))
            return XmlGraphs.Read(input, weight).Finished();
        if (Json().IsMatch(start))
            return Read(GraphFormat.Json, graph => new NodeLinkReader(graph).Read(input.LoadAsUtf8()));
        if (Pajek().IsMatch(start))
            return Read(GraphFormat.Pajek, graph => PajekReader.Read(new(input, warn), graph));
        if (Gml().IsMatch(start))
            return Read(GraphFormat.Gml, graph => GmlReader.Read(new(input, warn), graph));
        return Dot().IsMatch(start) ? Read(GraphFormat.Dot, graph => DotReader.Read(new(input, warn), graph)) : null;

        DeclaredGraph Read(GraphFormat format, Action<DeclaredGraph> fill)
        {
            var graph = new DeclaredGraph(input.Name, format, weight);
            fill(graph);
            return graph.Finished();
        }
    }

    [GeneratedRegex(@"\A\s*<(?:\?xml|!|graphml|gexf|html|[\w:]+\s+[\w:]+=)")]
    private static partial Regex Xml();

    [GeneratedRegex(Comments + """(?:\{\s*(?:["']|\}\s*\z)|\[\s*(?:[\[{"]|[0-9.]+\s*,))""")]
    private static partial Regex Json();

    [GeneratedRegex(Comments + @"\*(?:vertices\s|network\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Pajek();

    [GeneratedRegex(Comments + """(?>(?:[A-Z]\w*\s+(?:"[^"]*"|[0-9.]+)\s+)*)graph\s*\[""")]
    private static partial Regex Gml();

    // NetworkX's line for an edge from a node called graph would go on with {' or {}.
    [GeneratedRegex(
        Comments + """(?:strict\s+)?(?:di)?graph\b(?>\s*)(?:"[^"]*"|[\w.]+)?\s*\{(?!'|\}\s*\S)""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Dot();
}
