using System.Buffers;

namespace SecurityGames;

/// <summary>
/// Keeps a name from being taken for a formula or an error: an apostrophe goes before it on writing and comes off on
/// reading.
/// </summary>
internal static class SpreadsheetText
{
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\t|\"\r\n");

    /// <summary>
    /// The name as a CSV cell. Other separators are quoted too, since a spreadsheet may split at them.
    /// </summary>
    public static string Cell(string name)
    {
        var guarded = Guard(name);
        var hasOuterSpace = guarded.AsSpan().Trim().Length < guarded.Length;
        return hasOuterSpace || guarded.AsSpan().ContainsAny(NeedsQuotes)
            ? $"\"{guarded.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : guarded;
    }

    public static string Guard(string name) => LooksLikeFormula(name) ? "'" + name : name;

    public static ReadOnlySpan<char> Unguard(ReadOnlySpan<char> cell) =>
        cell is ['\'', ..] && LooksLikeFormula(cell) ? cell[1..] : cell;

    // Apostrophes are looked past, so that a name which starts with one of its own survives the round trip.
    private static bool LooksLikeFormula(ReadOnlySpan<char> name) =>
        name.TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..]
        || CellFaults.Includes(name.TrimStart("' "));
}
