using System.Text;
using System.Xml;

namespace SecurityGames;

/// <summary>Reads GraphML, resolving no entities and fetching nothing.</summary>
internal sealed class GraphMlReader(InputFile input, EdgeCollector edges, ReadOptions options)
{
    /// <summary>Enough to reach the first tag past a byte-order mark and empty lines.</summary>
    private const int SniffedBytes = 512;

    // NetworkX declares one key for whole weights and another for real ones.
    private readonly HashSet<string> weightKeys = [];
    private double? defaultWeight;

    public static bool Recognises(InputFile input)
    {
        using var reader = new StreamReader(new MemoryStream(input.Head(SniffedBytes)));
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
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            // An editor that saves as UTF-16 leaves the old declaration in place, so the byte-order mark wins.
            var isUtf16 = input.Head(2) is [0xFF, 0xFE] or [0xFE, 0xFF];
            using var xml = isUtf16
                ? XmlReader.Create(new StreamReader(input.Open()), settings)
                : XmlReader.Create(input.Open(), settings);
            xml.MoveToContent();
            if (xml.LocalName != "graphml")
            {
                var message = $"it is XML, but its root is <{xml.LocalName}> and not <graphml>";
                throw Failure.Input(message, input.Name, LineOf(xml));
            }
            while (!edges.Errors.IsFull && Next(xml))
            {
                if (xml.NodeType == XmlNodeType.Element)
                    ReadElement(xml);
            }
        }
        catch (XmlException failure)
        {
            var line = Math.Max(1, failure.LineNumber);
            throw Failure.Input($"it is not well-formed XML: {failure.Message}", input.Name, line);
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
        switch (xml.LocalName)
        {
            case "key":
                ReadKey(xml);
                break;
            case "node" when !edges.HasTargets:
                edges.Node(xml.GetAttribute("id"), LineOf(xml));
                break;
            case "edge":
                ReadEdge(xml);
                break;
            case "hyperedge":
                const string Message = "a hyperedge joins more than two nodes, which a game cannot have";
                throw Failure.Input(Message, input.Name, LineOf(xml));
        }
    }

    /// <summary>A key declares an attribute. Only those that are an edge's weight matter.</summary>
    private void ReadKey(XmlReader xml)
    {
        var isForEdges = xml.GetAttribute("for") is null or "edge" or "all";
        if (!isForEdges || xml.GetAttribute("id") is not { } key)
            return;
        var name = xml.GetAttribute("attr.name") ?? key;
        if (!GameColumns.Weight(options).IsAmong(name))
            return;
        weightKeys.Add(key);
        defaultWeight = ChildWeight(xml, child => child.LocalName == "default") ?? defaultWeight;
    }

    private void ReadEdge(XmlReader xml)
    {
        var line = LineOf(xml);
        var from = edges.Node(xml.GetAttribute("source"), line);
        var to = edges.Node(xml.GetAttribute("target"), line);
        var weight = ChildWeight(xml, IsWeightData) ?? defaultWeight;
        edges.Add(from, to, weight, line);
    }

    private bool IsWeightData(XmlReader xml) =>
        xml.LocalName == "data" && weightKeys.Contains(xml.GetAttribute("key") ?? "");

    /// <summary>The weight in a child of the current element, which is read to its end.</summary>
    private double? ChildWeight(XmlReader xml, Func<XmlReader, bool> holdsWeight)
    {
        double? weight = null;
        if (xml.IsEmptyElement)
            return weight;
        var depth = xml.Depth;
        var inside = false;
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
