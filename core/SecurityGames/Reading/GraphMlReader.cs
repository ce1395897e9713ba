using System.Xml;

namespace SecurityGames;

/// <summary>Reads GraphML, resolving no entities and fetching nothing.</summary>
internal sealed class GraphMlReader(InputFile input, EdgeCollector edges, ReadOptions options)
{
    // NetworkX declares one key for whole weights and another for real ones.
    private readonly HashSet<string> weightKeys = [];
    private double? defaultWeight;

    public static bool Recognises(InputFile input)
    {
        using var reader = new StreamReader(new MemoryStream(input.Head(512)));
        var start = reader.ReadToEnd().TrimStart();
        return start.StartsWith("<?xml", StringComparison.Ordinal)
            || start.StartsWith("<graphml", StringComparison.Ordinal)
            || start.StartsWith("<!", StringComparison.Ordinal);
    }

    public void Read()
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            CloseInput = true,
            MaxCharactersInDocument = Limits.TextBytes,
        };
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        try
        {
            // An editor that saves as UTF-16 leaves the old declaration in place, so the byte-order mark wins.
            using var xml = input.Head(2) is [0xFF, 0xFE] or [0xFE, 0xFF]
                ? XmlReader.Create(new StreamReader(input.Open()), settings)
                : XmlReader.Create(input.Open(), settings);
            xml.MoveToContent();
            if (xml.LocalName != "graphml")
                throw Failure.Input(
                    $"it is XML, but its root is <{xml.LocalName}> and not <graphml>",
                    input.Name,
                    LineOf(xml)
                );
            while (!edges.Errors.IsFull && Next(xml))
            {
                if (xml.NodeType == XmlNodeType.Element)
                    ReadElement(xml);
            }
        }
        catch (XmlException failure)
        {
            throw Failure.Input(
                $"it is not well-formed XML: {failure.Message}",
                input.Name,
                Math.Max(1, failure.LineNumber)
            );
        }
    }

    private static int LineOf(XmlReader xml) => ((IXmlLineInfo)xml).LineNumber;

    private bool Next(XmlReader xml)
    {
        Limits.Require(xml.Depth, Limits.Nesting, "levels of nesting", input.Name, LineOf(xml));
        return xml.Read();
    }

    private void ReadElement(XmlReader xml)
    {
        var line = LineOf(xml);
        switch (xml.LocalName)
        {
            case "key"
                when xml.GetAttribute("for") is null or "edge" or "all"
                    && xml.GetAttribute("id") is { } key
                    && Column.Weight(options).Candidates([xml.GetAttribute("attr.name") ?? key]).Length > 0:
                weightKeys.Add(key);
                defaultWeight = ChildWeight(xml, child => child.LocalName == "default") ?? defaultWeight;
                break;
            case "node" when !edges.HasTargets:
                edges.Node(xml.GetAttribute("id"), line);
                break;
            case "edge":
                var (from, to) = (
                    edges.Node(xml.GetAttribute("source"), line),
                    edges.Node(xml.GetAttribute("target"), line)
                );
                edges.Add(
                    from,
                    to,
                    ChildWeight(xml, child =>
                        child.LocalName == "data" && weightKeys.Contains(child.GetAttribute("key") ?? "")
                    ) ?? defaultWeight,
                    line
                );
                break;
            case "hyperedge":
                throw Failure.Input(
                    "a hyperedge joins more than two nodes, which a game cannot have",
                    input.Name,
                    line
                );
        }
    }

    /// <summary>Reads to the end of the current element.</summary>
    private double? ChildWeight(XmlReader xml, Func<XmlReader, bool> holdsWeight)
    {
        double? weight = null;
        if (xml.IsEmptyElement)
            return weight;
        var (depth, inside) = (xml.Depth, false);
        while (Next(xml) && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
                inside = holdsWeight(xml);
            else if (inside && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                weight = edges.Weight(xml.Value, LineOf(xml));
        }
        return weight;
    }
}
