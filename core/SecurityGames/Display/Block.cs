namespace SecurityGames;

/// <summary>A piece of output that can be written to a terminal or to a page. All its text is plain text.</summary>
internal abstract record Block
{
    public sealed record Heading(string Text) : Block;

    public sealed record Paragraph(string Text) : Block;

    public sealed record Preformatted(string Text) : Block;

    public sealed record Figures(params Figure[] Items) : Block;

    /// <param name="Columns">The headers.</param>
    /// <param name="Rows">The rows shown.</param>
    /// <param name="Omitted">How many more there are.</param>
    public sealed record Grid(string[] Columns, string[][] Rows, long Omitted = 0) : Block
    {
        public bool IsNumeric(int column) => Rows.All(row => row[column].All(c => char.IsAsciiDigit(c) || ".,/%-+E×".Contains(c)));
    }
}

/// <summary>A headline figure.</summary>
internal sealed record Figure(string Label, string Value, string Remark = "");
