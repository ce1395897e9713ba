namespace SecurityGames;

/// <summary>Keeps a name from being taken for a formula: an apostrophe goes before it on writing and comes off on reading.</summary>
internal static class SpreadsheetText
{
    private static readonly System.Buffers.SearchValues<char> NeedsQuotes = System.Buffers.SearchValues.Create(
        ",;\t|\"\r\n"
    );

    /// <summary>The name as a CSV cell. Other separators are quoted too, since a spreadsheet may split at them.</summary>
    public static string Cell(string name)
    {
        var guarded = LooksLikeFormula(name) ? "'" + name : name;
        return guarded.AsSpan().ContainsAny(NeedsQuotes) || guarded.AsSpan().Trim().Length < guarded.Length
            ? $"\"{guarded.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : guarded;
    }

    public static ReadOnlySpan<char> Unguard(ReadOnlySpan<char> cell) =>
        cell is ['\'', ..] && LooksLikeFormula(cell) ? cell[1..] : cell;

    // Apostrophes are looked past, so that a name which starts with one of its own survives the round trip.
    private static bool LooksLikeFormula(ReadOnlySpan<char> name) =>
        name.TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..];
}
