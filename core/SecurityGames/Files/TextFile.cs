using System.Text;
using System.Text.Unicode;

namespace SecurityGames;

/// <summary>
/// An input decoded as text. This is the one place that decides an encoding:
/// <list type="number">
/// <item>A byte-order mark, or zeros between the first letters, means UTF-16 or UTF-32.</item>
/// <item>Otherwise it is UTF-8, if all of it decodes as that.</item>
/// <item>Otherwise it is Windows-1252, with a warning, unless some of its lines are clearly UTF-8.</item>
/// </list>
/// </summary>
internal sealed class TextFile
{
    private const int Windows1252 = 1252;

    /// <summary>Keeps the head small in memory when its lines are very long.</summary>
    private const int MostHeadCharacters = 4 * Limits.LineLength;

    /// <summary>Up to one accented line in this many may be valid UTF-8 by chance.</summary>
    private const int LinesPerCoincidence = 100;

    private readonly InputFile input;
    private readonly Encoding encoding;

    /// <summary>Reads the file through, to refuse what is undecodable or past a limit before any parsing.</summary>
    public TextFile(InputFile input, Action<string>? warn)
    {
        this.input = input;
        encoding = StrictEncodingOf(input);
        try
        {
            Lines = CountLines(encoding);
        }
        catch (DecoderFallbackException) when (encoding is UTF8Encoding)
        {
            // Latin-1 turns each byte into one character, so it never fails and loses nothing.
            Lines = CountLines(Encoding.Latin1);
            RefuseMixedEncodings();
            encoding = CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;
            warn?.Invoke($"{Name}: not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8");
        }
        catch (DecoderFallbackException)
        {
            throw Failure.Input($"it is not valid {encoding.WebName.ToUpperInvariant()}; save it again as UTF-8", Name);
        }
    }

    public string Name => input.Name;

    public int Lines { get; }

    public StreamReader Open() => OpenAs(encoding);

    /// <summary>The first lines, among which a header must stand.</summary>
    public List<string> Head()
    {
        using var reader = Open();
        var lines = new List<string>();
        var size = 0;
        while (lines.Count <= Limits.LinesBeforeHeader && size < MostHeadCharacters && reader.ReadLine() is { } line)
        {
            lines.Add(line);
            size += line.Length;
        }
        return lines;
    }

    private static Encoding StrictEncodingOf(InputFile input) =>
        input.Head(4) switch
        {
            [0xFF, 0xFE, 0, 0] => new UTF32Encoding(
                bigEndian: false,
                byteOrderMark: true,
                throwOnInvalidCharacters: true
            ),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0] => StrictUtf16(bigEndian: false),
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0] => StrictUtf16(bigEndian: true),
            _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true),
        };

    private static UnicodeEncoding StrictUtf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: true, throwOnInvalidBytes: true);

    private StreamReader OpenAs(Encoding chosen) =>
        new(input.Open(), chosen, detectEncodingFromByteOrderMarks: false, Buffers.Size);

    private int CountLines(Encoding chosen)
    {
        using var reader = OpenAs(chosen);
        return LineCounter.Count(reader, Name);
    }

    // Read as Windows-1252, the UTF-8 part of a mixed file would silently turn into other names.
    private void RefuseMixedEncodings()
    {
        using var reader = OpenAs(Encoding.Latin1);
        int? firstValid = null;
        int? firstInvalid = null;
        var valid = 0;
        var invalid = 0;
        for (var line = 1; reader.ReadLine() is { } text; line++)
        {
            if (Ascii.IsValid(text))
                continue;
            if (Utf8.IsValid(Encoding.Latin1.GetBytes(text)))
            {
                firstValid ??= line;
                valid++;
            }
            else
            {
                firstInvalid ??= line;
                invalid++;
            }
        }
        if (valid > invalid / LinesPerCoincidence)
        {
            var message = $"this line is not UTF-8, though line {firstValid} is; save the whole file as UTF-8";
            throw Failure.Input(message, Name, firstInvalid);
        }
    }
}
