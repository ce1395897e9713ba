using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace SecurityGames;

/// <summary>The rows of one sheet of a workbook.</summary>
internal sealed class SheetRows : Rows
{
    private readonly IExcelDataReader reader;
    private int line;

    private SheetRows(string file, IExcelDataReader reader)
        : base($"{file}[{reader.Name}]") => this.reader = reader;

    public override int Line => line;

    public override int Count => reader.FieldCount;

    public static bool IsWorkbook(InputFile input) =>
        input.Head(4) is [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    public static List<string> SheetNames(InputFile input) => Guarded(input.Name, () =>
        {
            using var reader = OpenWorkbook(input);
            var names = new List<string>();
            do names.Add(reader.Name);
            while (reader.NextResult());
            return names;
        });

    public static SheetRows Open(InputFile input, int sheet) => Guarded(input.Name, () =>
        {
            var reader = OpenWorkbook(input);
            for (var i = 0; i < sheet; i++)
                reader.NextResult();
            return new SheetRows(input.Name, reader);
        });

    public override bool Next()
    {
        Limits.Require(++line, Limits.Targets, "rows", File);
        return Guarded(File, reader.Read);
    }

    public override double? TypedNumber(int column) =>
        column < Count && reader.GetValue(column) is double or int
            ? Convert.ToDouble(reader.GetValue(column), CultureInfo.InvariantCulture)
            : null;

    public override void Dispose() => reader.Dispose();

    protected override ReadOnlySpan<char> Cell(int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            // The id 007 is often stored as 7 with the format 000.
            double number
                when reader.GetNumberFormatString(column) is { Length: > 1 } format
                    && !format.AsSpan().ContainsAnyExcept('0') => number.ToString(format, CultureInfo.InvariantCulture),
            double number => Words.Exactly(number),
            DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            var other => Words.Of(other).Trim(),
        };

    private static IExcelDataReader OpenWorkbook(InputFile input)
    {
        var bytes = input.Load();
        if (bytes.GetBuffer()[0] == 'P')
        {
            using var archive = new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true);
            Limits.Require(
                archive.Entries.Sum(entry => Math.Min(entry.Length, long.MaxValue >> 24)),
                Limits.WorkbookBytes,
                "bytes in the workbook once decompressed",
                input.Name
            );
        }
        bytes.Position = 0;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateReader(bytes);
    }

    // The library lets out whichever exception its XML, zip or number parser raised.
    private static T Guarded<T>(string file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not SecurityGamesException)
        {
            throw Failure.Input(
                $"it is not a workbook that can be read ({failure.Message}); save it again as .xlsx or .csv",
                file
            );
        }
    }
}
