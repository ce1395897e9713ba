using System.Xml;

namespace SecurityGames;

/// <summary>Reads Gephi's GEXF, where nodes and edges number their attributes separately.</summary>
internal sealed class GexfReader(XmlReader xml, DeclaredGraph graph) : XmlGraphs(xml, graph)
{
    private readonly Dictionary<(bool IsForEdges, string Id), XmlKey> keys = [];
    private bool isDeclaringForEdges;

    protected override XmlScope Enter(XmlScope outer)
    {
        switch (Xml.LocalName)
        {
            case "attributes":
                isDeclaringForEdges = Xml.GetAttribute("class") == "edge";
                return new();
            case "attribute" when Xml.GetAttribute("id") is { } id:
                var declared = new XmlKey(Xml.GetAttribute("title") ?? id, !isDeclaringForEdges, isDeclaringForEdges);
                return new(Key: keys[(isDeclaringForEdges, id)] = Declared(declared));
            case "default":
                return outer;
            case "node":
                return Copying(EnterNode(), "label");
            case "edge":
                return Copying(EnterEdge(), "weight", "label");
            case "position":
                return Copying(outer, "x", "y");
            case "attvalue":
                ReadValue(outer);
                return outer;
            default:
                return outer with { Key = null };
        }
    }

    private XmlScope Copying(XmlScope owner, params ReadOnlySpan<string> attributes)
    {
        foreach (var attribute in attributes)
            Set(owner, attribute, Xml.GetAttribute(attribute));
        return owner;
    }

    private void ReadValue(XmlScope owner)
    {
        var id = Xml.GetAttribute("for") ?? Xml.GetAttribute("id") ?? "";
        var name = keys.GetValueOrDefault((owner.IsEdge, id))?.Name ?? id;
        var isTimed =
            (Xml.GetAttribute("start") ?? Xml.GetAttribute("end") ?? Xml.GetAttribute("timestamp")) is not null;
        if (!isTimed)
            Set(owner, name, Xml.GetAttribute("value"));
        else if (owner.IsEdge && Graph.IsWeight(name, Line))
            throw Graph.Fault("this weight changes over time; export the network at one moment", Line);
    }
}
