using System.Xml;

namespace SecurityGames;

/// <summary>Reads GraphML, where a key declares an attribute and a data element holds it.</summary>
internal sealed class GraphMlReader(XmlReader xml, DeclaredGraph graph) : XmlGraphs(xml, graph)
{
    private static readonly XmlKey Label = new("label", IsForNodes: true, IsForEdges: false);

    private readonly Dictionary<string, XmlKey> keys = new(StringComparer.Ordinal);

    protected override XmlScope Enter(XmlScope outer) =>
        Xml.LocalName switch
        {
            "key" when Xml.GetAttribute("id") is { } id => new(Key: keys[id] = Declared(KeyFor(id))),
            "default" => outer,
            "graph" => new(),
            "node" => EnterNode(),
            "edge" => EnterEdge(),
            "data" when outer.Node is not null || outer.IsEdge => outer with
            {
                Key = keys.GetValueOrDefault(Xml.GetAttribute("key") ?? ""),
            },
            // yEd keeps a node's text among its drawing.
            "NodeLabel" when outer.Node is not null => outer with { Key = Label },
            "hyperedge" => throw Graph.Fault("a hyperedge joins more than two nodes, which a game cannot have", Line),
            _ => outer with { Key = null },
        };

    private XmlKey KeyFor(string id)
    {
        var owner = Xml.GetAttribute("for") ?? "all";
        return new(
            Xml.GetAttribute("attr.name") ?? id,
            IsForNodes: owner is "node" or "all",
            IsForEdges: owner is "edge" or "all"
        );
    }
}
