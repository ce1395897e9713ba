using System.IO.Compression;
using System.Xml.Linq;

namespace SecurityGames.Tests;

/// <summary>Builds the smallest .xlsx that holds some sheets.</summary>
public static class Workbook
{
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>A number in a cell formatted as 000.</summary>
    public sealed record Padded(double Number);

    public static byte[] Of(params (string Name, object[][] Rows)[] sheets)
    {
        using var buffer = new MemoryStream();
        using (var zip = new ZipArchive(buffer, ZipArchiveMode.Create))
        {
            Add(
                "xl/workbook.xml",
                new(
                    Main + "workbook",
                    new XElement(
                        Main + "sheets",
                        sheets.Select(
                            (sheet, i) =>
                                new XElement(
                                    Main + "sheet",
                                    new XAttribute("name", sheet.Name),
                                    new XAttribute("sheetId", i + 1),
                                    new XAttribute((XNamespace)Relations + "id", $"sheet{i}")
                                )
                        )
                    )
                )
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                new(
                    Package + "Relationships",
                    sheets.Select((_, i) => Relation($"sheet{i}", "worksheet")),
                    Relation("styles", "styles")
                )
            );
            Add(
                "xl/styles.xml",
                XElement.Parse(
                    $"""
                    <styleSheet xmlns="{Main}">
                    <numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts>
                    <cellXfs><xf numFmtId="0"/><xf numFmtId="164" applyNumberFormat="1"/></cellXfs>
                    </styleSheet>
                    """
                )
            );
            foreach (var (i, sheet) in sheets.Index())
            {
                Add(
                    $"xl/sheet{i}.xml",
                    new(
                        Main + "worksheet",
                        new XElement(
                            Main + "sheetData",
                            sheet.Rows.Select(
                                (row, r) => new XElement(Main + "row", new XAttribute("r", r + 1), row.Select(Cell))
                            )
                        )
                    )
                );
            }

            void Add(string name, XElement content)
            {
                using var stream = zip.CreateEntry(name).Open();
                content.Save(stream, SaveOptions.DisableFormatting);
            }
        }
        return buffer.ToArray();
    }

    private static XElement Relation(string name, string type) =>
        new(
            Package + "Relationship",
            new XAttribute("Id", name),
            new XAttribute("Type", $"{Relations}/{type}"),
            new XAttribute("Target", $"{name}.xml")
        );

    private static XElement Cell(object content) =>
        content switch
        {
            string text => new(
                Main + "c",
                new XAttribute("t", "inlineStr"),
                new XElement(Main + "is", new XElement(Main + "t", text))
            ),
            Padded padded => new(Main + "c", new XAttribute("s", 1), new XElement(Main + "v", padded.Number)),
            _ => new(Main + "c", new XElement(Main + "v", content)),
        };
}
