using System.Collections.Immutable;

namespace SecurityGames;

/// <summary>Reads Graphviz's DOT: chains of edges, groups of nodes in braces, and the defaults of each group.</summary>
internal sealed class DotReader(Tokens tokens, DeclaredGraph graph)
{
    /// <summary>The nodes of each named group, which a later statement may name again.</summary>
    private readonly Dictionary<string, HashSet<int>> groups = new(StringComparer.Ordinal);

    public static void Read(TextFile text, DeclaredGraph graph)
    {
        using var tokens = new Tokens(text, graph);
        while (!tokens.IsAt("{"))
            tokens.TakeText();
        new DotReader(tokens, graph).ReadGroup(new(Depth: 0, [], []), members: []);
        tokens.Takes(";");
        tokens.Expect("");
    }

    private void ReadGroup(Scope outer, HashSet<int> members)
    {
        var scope = outer with { Depth = outer.Depth + 1 };
        graph.RequireDepth(scope.Depth, tokens.Line);
        tokens.Expect("{");
        while (!tokens.Takes("}"))
        {
            if (tokens.TakesKeyword("node"))
                scope = scope with { OfNodes = ReadAttributes(scope.OfNodes) };
            else if (tokens.TakesKeyword("edge"))
                scope = scope with { OfEdges = ReadAttributes(scope.OfEdges) };
            else if (tokens.TakesKeyword("graph"))
                ReadAttributes([]);
            else if (!tokens.Takes(";"))
                members.UnionWith(ReadStatement(scope));
        }
    }

    /// <summary>Reads nodes, or a chain of edges, with their attributes. Returns the nodes that it names.</summary>
    private IEnumerable<int> ReadStatement(Scope scope)
    {
        var line = tokens.Line;
        List<int[]> chain = [ReadEnd(scope)];
        while (tokens.Takes("--") || tokens.Takes("->"))
            chain.Add(ReadEnd(scope));

        var attributes = ReadAttributes(chain.Count == 1 ? [] : scope.OfEdges);
        if (chain is [var nodes])
            Array.ForEach(nodes, node => Give(node, attributes));
        for (var i = 1; i < chain.Count; i++)
            Join(chain[i - 1], chain[i], attributes, line);
        return chain.SelectMany(end => end);
    }

    private void Join(int[] froms, int[] tos, ImmutableDictionary<string, string> attributes, int line)
    {
        // Two short groups can stand for more edges than any machine holds.
        var total = graph.Edges.Count + ((long)froms.Length * tos.Length);
        Limits.Require(total, Limits.Edges, "edges", graph.File, line);
        foreach (var (from, to) in froms.SelectMany(_ => tos, (from, to) => (from, to)))
        {
            graph.AddEdge(from, to, line);
            foreach (var (name, text) in attributes)
                graph.SetAtEdge(name, text, line);
        }
    }

    /// <summary>
    /// A group, or nodes divided by commas. None, for a setting of the graph such as <c>rankdir = LR</c>.
    /// </summary>
    private int[] ReadEnd(Scope scope)
    {
        if (tokens.TakesKeyword("subgraph") || tokens.IsAt("{"))
            return ReadSubgraph(scope);

        var nodes = new List<int>();
        do
        {
            var line = tokens.Line;
            var id = ReadText();
            if (tokens.Takes("="))
            {
                ReadText();
                tokens.Takes(",");
                return [];
            }

            // A port says only where on the node a line is drawn.
            while (tokens.Takes(":"))
                ReadText();
            var isNew = !graph.Has(id);
            nodes.Add(graph.Node(id, line));
            if (isNew)
                Give(nodes[^1], scope.OfNodes);
        } while (tokens.Takes(","));
        return [.. nodes];
    }

    private int[] ReadSubgraph(Scope scope)
    {
        HashSet<int> members = [];
        if (!tokens.IsAt("{") && ReadText() is var name && !groups.TryAdd(name, members))
            members = groups[name];
        if (tokens.IsAt("{"))
            ReadGroup(scope, members);
        return [.. members];
    }

    private void Give(int node, ImmutableDictionary<string, string> attributes)
    {
        // Graphviz writes \N for a label that is just the node's id.
        foreach (var (name, text) in attributes)
            graph.SetAtNode(node, name, text == @"\N" ? graph.Ids[node] : text);
    }

    private ImmutableDictionary<string, string> ReadAttributes(ImmutableDictionary<string, string> attributes)
    {
        while (tokens.Takes("["))
        {
            while (!tokens.Takes("]"))
            {
                var name = ReadText();
                attributes = attributes.SetItem(name, tokens.Takes("=") ? ReadText() : "true");
                Limits.Require(attributes.Count, Limits.Attributes, "attributes", graph.File, tokens.Line);
                if (!tokens.Takes(","))
                    tokens.Takes(";");
            }
        }
        return attributes;
    }

    private string ReadText()
    {
        List<string> parts = [tokens.TakeText()];
        while (tokens.Takes("+"))
            parts.Add(tokens.TakeText());
        return string.Concat(parts);
    }

    /// <summary>The defaults that hold within a group.</summary>
    private sealed record Scope(
        int Depth,
        ImmutableDictionary<string, string> OfNodes,
        ImmutableDictionary<string, string> OfEdges
    );
}
