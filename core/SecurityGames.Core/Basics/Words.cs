using System.Globalization;

namespace SecurityGames;

/// <summary>Numbers and lists as a person writes them, the same in every locale.</summary>
internal static class Words
{
    /// <summary>Six significant digits; whole digits are never rounded away.</summary>
    public static string Of(double number) =>
        Math.Abs(number) switch
        {
            0 => "0",
            double.PositiveInfinity => number > 0 ? "∞" : "-∞",
            >= 1e5 and < 1e15 => number.ToString("F0", CultureInfo.InvariantCulture),
            _ => number.ToString("G6", CultureInfo.InvariantCulture),
        };

    public static string Of(object? item) =>
        item switch
        {
            null => "",
            double number => Of(number),
            IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
            _ => item.ToString() ?? "",
        };

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exactly(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    public static string Percent(double share) =>
        (100 * share).ToString(share is > 0 and < 0.001 ? "0.######" : "0.##", CultureInfo.InvariantCulture) + "%";

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string one, string? many = null) =>
        $"{Count(count)} {(count == 1 ? one : many ?? one + "s")}";

    public static string List(IEnumerable<string> items, int count, int most) =>
        string.Join(", ", items.Take(most)) + (count > most ? $" and {Count(count - most)} more" : "");

    /// <summary>A user's text in a message, cut short if it would drown the message.</summary>
    public static string Quote(ReadOnlySpan<char> text) => text.Length > 60 ? $"'{text[..60]}…'" : $"'{text}'";
}
