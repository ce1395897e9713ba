using System.Text;
using System.Text.Unicode;

namespace SecurityGames;

/// <summary>An input decoded as text. This is the one place that decides an encoding.</summary>
internal sealed class TextFile
{
    private readonly InputFile input;
    private readonly Encoding encoding;

    /// <summary>Reads the file through once, so that whatever is undecodable or past a limit is refused before any parsing.</summary>
    public TextFile(InputFile input, Action<string>? warn)
    {
        this.input = input;
        encoding = input.Head(4) switch
        {
            [0xFF, 0xFE, 0, 0] => new UTF32Encoding(false, true, true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0] => new UnicodeEncoding(false, true, true),
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0] => new UnicodeEncoding(true, true, true),
            _ => new UTF8Encoding(true, true),
        };
        try
        {
            Lines = CountLines();
        }
        catch (DecoderFallbackException)
        {
            if (encoding is not UTF8Encoding)
                throw Failure.Input(
                    $"it is not valid {encoding.WebName.ToUpperInvariant()}; save it again as UTF-8",
                    Name
                );
            encoding = Encoding.Latin1;
            Lines = CountLines();
            RefuseMixedEncodings();
            encoding = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
            warn?.Invoke($"{Name}: not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8");
        }
    }

    public string Name => input.Name;

    public int Lines { get; }

    public StreamReader Open() => new(input.Open(), encoding, detectEncodingFromByteOrderMarks: false, 1 << 16);

    /// <summary>The first lines, among which a header must stand.</summary>
    public List<string> Head()
    {
        using var reader = Open();
        var (lines, size) = (new List<string>(), 0);
        while (lines.Count < Limits.LinesBeforeHeader && size < 4 * Limits.LineLength && reader.ReadLine() is { } line)
        {
            lines.Add(line);
            size += line.Length;
        }
        return lines;
    }

    private int CountLines()
    {
        using var reader = Open();
        var chunk = new char[1 << 16];
        var (line, length, total, blanks, previous) = (1, 0, 0L, 0, ' ');
        while (reader.Read(chunk) is > 0 and var count)
        {
            Limits.Require(total += count, Limits.TextBytes, "characters once decompressed", Name);
            for (var rest = chunk.AsSpan(0, count); ; )
            {
                var end = rest.IndexOfAny('\n', '\r', '\0');
                Limits.Require(
                    length += end < 0 ? rest.Length : end,
                    Limits.LineLength,
                    "characters in one line",
                    Name,
                    line
                );
                if (end < 0)
                    break;
                if (rest[end] == '\0')
                    throw Failure.Input(
                        "it holds a zero byte, so it is neither text nor an .xlsx workbook",
                        Name,
                        line
                    );
                if (length > 0 || previous != '\r' || rest[end] != '\n')
                {
                    Limits.Require(
                        blanks = length > 0 ? 0 : blanks + 1,
                        Limits.BlankLines,
                        "empty lines in a row",
                        Name,
                        line
                    );
                    Limits.Require(line++, 2L * Limits.Edges, "lines", Name);
                }
                (length, previous) = (0, rest[end]);
                rest = rest[(end + 1)..];
            }
        }
        return line;
    }

    // Read as Windows-1252, the UTF-8 part of a mixed file would silently turn into other names.
    private void RefuseMixedEncodings()
    {
        using var reader = Open();
        var (valid, invalid, validCount, invalidCount) = (0, 0, 0, 0);
        for (var line = 1; reader.ReadLine() is { } text; line++)
        {
            if (Ascii.IsValid(text))
                continue;
            if (Utf8.IsValid(Encoding.Latin1.GetBytes(text)))
                valid = validCount++ == 0 ? line : valid;
            else
                invalid = invalidCount++ == 0 ? line : invalid;
        }
        if (validCount > invalidCount / 100)
            throw Failure.Input(
                $"this line is not UTF-8, though line {valid} is; save the whole file as UTF-8",
                Name,
                invalid
            );
    }
}
