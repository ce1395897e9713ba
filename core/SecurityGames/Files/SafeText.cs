using System.Globalization;

namespace SecurityGames;

/// <summary>Keeps a user's text from steering the terminal, page or file that shows it.</summary>
internal static class SafeText
{
    /// <summary>The text on one line, with control and direction-changing characters spelled out.</summary>
    public static string Of(string text) => text.Any(IsUnsafe) ? string.Concat(text.Select(Spelled)) : text;

    private static string Spelled(char c) =>
        IsUnsafe(c) ? "\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture) : c.ToString();

    private static bool IsUnsafe(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
