using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace SecurityGames;

/// <summary>
/// Finds the cells of an .xlsx sheet that hold an error, or a formula with no result, as when a program wrote it and no
/// spreadsheet has saved it since. ExcelDataReader gives both as empty cells.
/// </summary>
internal static class SheetFaults
{
    private const int Letters = 26;

    /// <summary>What each shows, by its row, counted from 1, and its column, counted from 0.</summary>
    public static Dictionary<(int Row, int Column), string> In(ZipArchive workbook, string sheet)
    {
        var listing = Load("xl/workbook.xml");
        var link = Attribute(Named(listing, "sheet").Find(entry => Attribute(entry, "name") == sheet), "id");
        var part = Named(Load("xl/_rels/workbook.xml.rels"), "Relationship")
            .Find(entry => Attribute(entry, "Id") == link);
        var path = Attribute(part, "Target") ?? "";
        using var xml = Open(path.StartsWith('/') ? path[1..] : $"xl/{path}");
        List<Formula> formulas = xml is null ? [] : [.. Formulas(xml)];

        // XlsxWriter saves 0 for every formula, and asks the spreadsheet to calculate them on loading.
        var asksToCalculate = Named(listing, "calcPr")
            .Exists(entry => Attribute(entry, "fullCalcOnLoad") is "1" or "true");
        var arePlaceholders = asksToCalculate && formulas.TrueForAll(formula => formula.Result is null or "0");
        return formulas
            .Where(formula => arePlaceholders || formula.Result is null || formula.IsError)
            .DistinctBy(formula => formula.Place)
            .ToDictionary(formula => formula.Place, Shown);

        XmlReader? Open(string name) =>
            workbook.Entries.FirstOrDefault(entry =>
                entry.FullName.Replace('\\', '/').Equals(name, StringComparison.OrdinalIgnoreCase)
            )
                is { } found
                ? XmlReader.Create(found.Open(), new() { CloseInput = true })
                : null;

        XDocument Load(string name)
        {
            using var reader = Open(name);
            return reader is null ? new() : XDocument.Load(reader);
        }
    }

    private static string Shown(Formula formula)
    {
        if (!formula.IsError)
            return CellFaults.Unsaved;
        return CellFaults.Includes(formula.Result) ? formula.Result! : "#ERROR!";
    }

    private static List<XElement> Named(XDocument document, string name) =>
        [.. document.Descendants().Where(element => element.Name.LocalName == name)];

    private static string? Attribute(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    // A row or a cell without an address follows the one before it.
    private static IEnumerable<Formula> Formulas(XmlReader xml)
    {
        var row = 0;
        var column = -1;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                row = xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : row + 1;
                column = -1;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
                var isError = xml.GetAttribute("t") == "e";
                var (hasFormula, result) = ReadCell(xml);
                if (hasFormula || isError)
                    yield return new((row, column), result, isError);
            }
        }
    }

    private static int ColumnOf(string address) =>
        address
            .TakeWhile(char.IsAsciiLetterUpper)
            .Take(3)
            .Aggregate(0, (before, letter) => (Letters * before) + letter - 'A' + 1) - 1;

    private static (bool HasFormula, string? Result) ReadCell(XmlReader xml)
    {
        var isText = xml.GetAttribute("t") == "str";
        var depth = xml.Depth;
        var hasFormula = false;
        var inside = "";
        string? result = null;
        for (var isOpen = !xml.IsEmptyElement; isOpen && xml.Read(); isOpen = xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
                inside = xml.LocalName;
            hasFormula |= inside == "f";

            // Empty text is a result, but an empty number is none.
            if (inside is "v" or "t" && xml.NodeType == XmlNodeType.Text)
                result = xml.Value;
            else if (inside == "v" && isText)
                result ??= "";
        }

        return (hasFormula, result);
    }

    private sealed record Formula((int Row, int Column) Place, string? Result, bool IsError);
}
