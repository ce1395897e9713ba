using nietras.SeparatedValues;

namespace SecurityGames;

/// <summary>The rows of delimited text.</summary>
internal abstract class TextRows(string file, char separator) : Rows(file)
{
    public const char WhiteSpace = ' ';

    public override char? Separator => separator;

    public static TextRows Open(TextFile text, char separator, int skippedLines)
    {
        var reader = text.Open();
        for (var i = 0; i < skippedLines; i++)
            reader.ReadLine();
        return Open(text.Name, reader, separator, skippedLines);
    }

    /// <summary>The cells of the row that starts at a line of the file's head, or none if its quotes make no sense.</summary>
    public static string[] Split(List<string> head, int line, char separator)
    {
        // A header cell may hold a line break.
        var text = head[line];
        for (var next = line + 1; text.AsSpan().Count('"') % 2 == 1 && next < Math.Min(head.Count, line + 4); next++)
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

    protected static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> cell) =>
        !IsQuoted(cell) ? cell
        : cell[1..^1].Contains('"') ? cell[1..^1].ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
        : cell[1..^1];

    private static TextRows Open(string file, TextReader reader, char separator, int skippedLines) =>
        separator == WhiteSpace
            ? new Spaced(file, reader, skippedLines)
            : new Delimited(file, reader, separator, skippedLines);

    private sealed class Delimited(string file, TextReader text, char separator, int skippedLines)
        : TextRows(file, separator)
    {
        private const string StrayQuote =
            "a quotation mark is not closed; put the whole cell in quotes and double each mark inside it";
        private SepReader? reader;

        // Counted here because Sep numbers the first row of a table without a header as line 2.
        private int linesRead;
        private int line;
        private int count;

        public override int Line => skippedLines + line;

        public override int Count => count;

        public override bool Next()
        {
            try
            {
                reader ??= (
                    Sep.Reader() with
                    {
                        Sep = new(Separator!.Value),
                        HasHeader = false,
                        DisableColCountCheck = true,
                        DisableFastFloat = true,
                    }
                ).From(text);
                if (!reader.MoveNext())
                    return false;
            }
            catch (NotSupportedException)
            {
                throw Failure.Input(StrayQuote, File, skippedLines + linesRead + 1);
            }

            var row = reader.Current;
            (line, count) = (++linesRead, row.ColCount);
            if (!row.Span.Contains('"'))
                return true;
            linesRead += row.Span.Count('\n') + row.Span.Count('\r') - row.Span.Count("\r\n");
            for (var i = 0; i < count; i++)
            {
                if (SwallowsOtherCells(row[i].Span.Trim()))
                    throw Failure.Input(StrayQuote, File, Line);
            }
            return true;
        }

        public override void Dispose()
        {
            reader?.Dispose();
            text.Dispose();
        }

        protected override ReadOnlySpan<char> Cell(int column) => Unquote(reader!.Current[column].Span.Trim());

        // A mark in the middle of a cell, as in 5" pipe, would hide the separators and lines up to the next one.
        private bool SwallowsOtherCells(ReadOnlySpan<char> cell) =>
            IsQuoted(cell)
                ? cell[1..^1].Count('"') != 2 * cell[1..^1].Count("\"\"")
                : cell.ContainsAny(Separator!.Value, '\n', '\r');
    }

    private sealed class Spaced(string file, TextReader reader, int skippedLines) : TextRows(file, WhiteSpace)
    {
        private readonly List<Range> cells = [];
        private string text = "";
        private int line = skippedLines;

        public override int Line => line;

        public override int Count => cells.Count;

        public override bool Next()
        {
            if (reader.ReadLine() is not { } next)
                return false;
            (text, line) = (next, line + 1);
            cells.Clear();
            for (int start = 0, end; start < text.Length; start = end + 1)
            {
                end = text[start] == '"' ? Math.Max(start, text.IndexOf('"', start + 1)) : start;
                while (end < text.Length && !char.IsWhiteSpace(text[end]))
                    end++;
                if (end > start)
                    cells.Add(start..end);
            }
            return true;
        }

        public override void Dispose() => reader.Dispose();

        protected override ReadOnlySpan<char> Cell(int column) => Unquote(text.AsSpan(cells[column]));
    }
}
