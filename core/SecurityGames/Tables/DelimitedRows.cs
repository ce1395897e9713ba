using nietras.SeparatedValues;

namespace SecurityGames;

/// <summary>Rows whose cells are divided by one character, and may be quoted as in CSV.</summary>
internal sealed class DelimitedRows(string file, TextReader text, char separator, int skippedLines)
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
            reader ??= OpenReader();
            if (!reader.MoveNext())
                return false;
        }
        catch (NotSupportedException)
        {
            throw Failure.Input(StrayQuote, File, skippedLines + linesRead + 1);
        }

        var row = reader.Current;
        linesRead++;
        line = linesRead;
        count = row.ColCount;
        if (!row.Span.Contains('"'))
            return true;

        // Only a row with quotes can span several lines.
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

    private SepReader OpenReader()
    {
        var options = Sep.Reader() with
        {
            Sep = new(Separator!.Value),
            HasHeader = false,
            DisableColCountCheck = true,
            DisableFastFloat = true,
        };
        return options.From(text);
    }

    // A mark in the middle of a cell, as in 5" pipe, would hide the separators and lines up to the next one.
    private bool SwallowsOtherCells(ReadOnlySpan<char> cell)
    {
        if (!IsQuoted(cell))
            return cell.ContainsAny(Separator!.Value, '\n', '\r');
        var inside = cell[1..^1];
        var doubledMarks = 2 * inside.Count("\"\"");
        return inside.Count('"') != doubledMarks;
    }
}
