namespace SecurityGames;

/// <summary>The rows of delimited text.</summary>
internal abstract class TextRows(string file, char separator) : Rows(file)
{
    public const char WhiteSpace = ' ';

    /// <summary>A header cell may hold line breaks, but a quote that is open for longer than this is stray.</summary>
    private const int MostLinesInHeader = 4;

    public override char? Separator => separator;

    public static TextRows Open(TextFile text, char separator, int skippedLines)
    {
        var reader = text.Open();
        for (var i = 0; i < skippedLines; i++)
            reader.ReadLine();
        return Open(text.Name, reader, separator, skippedLines);
    }

    /// <summary>
    /// The cells of the row that starts at a line of the file's head, or none if its quotes make no sense.
    /// </summary>
    public static string[] Split(List<string> head, int line, char separator)
    {
        var text = head[line];
        var end = Math.Min(head.Count, line + MostLinesInHeader);
        for (var next = line + 1; next < end && HasOpenQuote(text); next++)
            text += "\n" + head[next];
        using var rows = Open("", new StringReader(text), separator, 0);
        try
        {
            return rows.Next() ? rows.ToArray() : [];
        }
        catch (SecurityGamesException)
        {
            return [];
        }
    }

    protected static bool IsQuoted(ReadOnlySpan<char> cell) => cell is ['"', .., '"'];

    protected static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> cell)
    {
        if (!IsQuoted(cell))
            return cell;
        var inside = cell[1..^1];
        return inside.Contains('"') ? inside.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : inside;
    }

    private static bool HasOpenQuote(string text) => text.AsSpan().Count('"') % 2 == 1;

    private static TextRows Open(string file, TextReader reader, char separator, int skippedLines) =>
        separator == WhiteSpace
            ? new SpacedRows(file, reader, skippedLines)
            : new DelimitedRows(file, reader, separator, skippedLines);
}
