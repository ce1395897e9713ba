using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace SecurityGames;

/// <summary>The rows of one sheet of a workbook.</summary>
internal sealed class SheetRows : Rows
{
    /// <summary>A zip may claim any size for an entry. Capped at this, the sizes cannot overflow their sum.</summary>
    private const long LargestCountedEntry = long.MaxValue >> 24;

    private readonly IExcelDataReader reader;
    private readonly Dictionary<(int Row, int Column), string> faults;

    // The library may leave out the last rows and columns, if they hold nothing but faults.
    private readonly int lastFaultyRow;
    private readonly int faultyWidth;
    private int line;
    private bool hasValues;

    private SheetRows(string file, IExcelDataReader reader, Dictionary<(int Row, int Column), string> faults)
        : base($"{file}[{reader.Name}]")
    {
        this.reader = reader;
        this.faults = faults;
        lastFaultyRow = faults.Keys.Select(cell => cell.Row).DefaultIfEmpty().Max();
        faultyWidth = faults.Keys.Select(cell => cell.Column + 1).DefaultIfEmpty().Max();
    }

    public override int Line => line;

    public override int Count => Math.Max(reader.FieldCount, faultyWidth);

    /// <summary>An .xlsx file is a zip archive, and an .xls file an OLE container.</summary>
    public static bool IsWorkbook(InputFile input) =>
        input.Head(4) is [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>Whether it is an .xls or an .xlsb, in which we cannot see the cells' errors.</summary>
    public static bool IsBinary(InputFile input)
    {
        if (input.Head(1) is not [(byte)'P'])
            return true;
        using var archive = new ZipArchive(input.Load(), ZipArchiveMode.Read);
        return archive.GetEntry("xl/workbook.bin") is not null;
    }

    public static List<string> SheetNames(InputFile input) => Guarded(input.Name, () => ReadSheetNames(input));

    public static SheetRows Open(InputFile input, int sheet) => Guarded(input.Name, () => OpenSheet(input, sheet));

    public override bool Next()
    {
        line++;
        Limits.Require(line, Limits.Targets, "rows", File);
        hasValues = Guarded(File, reader.Read);
        return hasValues || line <= lastFaultyRow;
    }

    public override double? TypedNumber(int column) =>
        HasValue(column) && reader.GetValue(column) is double or int
            ? Convert.ToDouble(reader.GetValue(column), CultureInfo.InvariantCulture)
            : null;

    public override void Dispose() => reader.Dispose();

    protected override ReadOnlySpan<char> Cell(int column)
    {
        if (faults.TryGetValue((line, column), out var fault))
            return fault;
        return HasValue(column) ? Value(column) : "";
    }

    private bool HasValue(int column) => hasValues && column < reader.FieldCount && !faults.ContainsKey((line, column));

    private string Value(int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            double number => Shown(number, reader.GetNumberFormatString(column)),
            DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            var other => Words.Of(other).Trim(),
        };

    // The id 007 is often stored as 7 with the format 000.
    private static string Shown(double number, string? format)
    {
        var padsWithZeros = format is { Length: > 1 } && !format.AsSpan().ContainsAnyExcept('0');
        return padsWithZeros ? number.ToString(format, CultureInfo.InvariantCulture) : Words.Exactly(number);
    }

    private static List<string> ReadSheetNames(InputFile input)
    {
        using var reader = OpenWorkbook(input);
        List<string> names = [reader.Name];
        while (reader.NextResult())
            names.Add(reader.Name);
        return names;
    }

    private static SheetRows OpenSheet(InputFile input, int sheet)
    {
        var reader = OpenWorkbook(input);
        for (var i = 0; i < sheet; i++)
            reader.NextResult();
        if (IsBinary(input))
            return new(input.Name, reader, []);
        using var archive = new ZipArchive(input.Load(), ZipArchiveMode.Read);
        return new(input.Name, reader, SheetFaults.In(archive, reader.Name));
    }

    private static IExcelDataReader OpenWorkbook(InputFile input)
    {
        var bytes = input.Load();
        var isZip = bytes.GetBuffer()[0] == 'P';
        if (isZip)
        {
            using var archive = new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true);
            var size = archive.Entries.Sum(entry => Math.Min(entry.Length, LargestCountedEntry));
            Limits.Require(size, Limits.WorkbookBytes, "bytes in the workbook once decompressed", input.Name);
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
        catch (Exception failure) when (failure is not (SecurityGamesException or OutOfMemoryException))
        {
            throw Failure.Input(
                $"it is not a workbook that can be read ({failure.Message}); save it again as .xlsx or .csv",
                file
            );
        }
    }
}
