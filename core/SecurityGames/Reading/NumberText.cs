using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace SecurityGames;

/// <summary>Reads a number as people write it, under either decimal mark.</summary>
internal static partial class NumberText
{
    private static readonly SearchValues<char> Plain = SearchValues.Create("0123456789.");

    /// <summary>The number if the decimal mark is a point, and if it is a comma. NaN stands for no number.</summary>
    public static (double WithPoint, double WithComma) Readings(ReadOnlySpan<char> text)
    {
        var point = text.IndexOf('.');
        if (
            TryShortDecimal(text, point, out var plain)
            || (
                !text.ContainsAnyExcept(Plain)
                && double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out plain)
            )
        )
        {
            var couldBeThousands = point is >= 1 and <= 3 && text.Length == point + 4 && text[0] != '0';
            return (
                plain,
                point < 0 ? plain
                : couldBeThousands ? Math.Round(plain * 1000)
                : double.NaN
            );
        }

        var bare = text.Trim("$€£¥ \u00A0\u202F").ToString().Replace('−', '-');
        var exponent = bare.EndsWith('%') ? "e-2" : "";
        bare = bare.TrimEnd('%', ' ', '\u00A0', '\u202F');
        return (Parse(PointStyle().Match(bare), exponent), Parse(CommaStyle().Match(bare), exponent));
    }

    public static bool IsNumber(ReadOnlySpan<char> text) => Readings(text) is not (double.NaN, double.NaN);

    // Up to 15 digits, and their power of ten, are exact as doubles, so one division rounds as the full parser does.
    private static bool TryShortDecimal(ReadOnlySpan<char> text, int point, out double number)
    {
        var (digits, scale) = (0L, 1L);
        number = 0;
        if (text.Length - (point < 0 ? 0 : 1) is < 1 or > 15)
            return false;
        for (var i = 0; i < text.Length; i++)
        {
            if (i == point)
                continue;
            if (!char.IsAsciiDigit(text[i]))
                return false;
            digits = (10 * digits) + (text[i] - '0');
            if (point >= 0 && i > point)
                scale *= 10;
        }
        number = (double)digits / scale;
        return true;
    }

    private static double Parse(Match match, string percent)
    {
        var digits = string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit));
        var text = $"{match.Groups["sign"]}{digits}.{match.Groups["fraction"]}{match.Groups["exponent"]}{percent}";
        return match.Success && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : double.NaN;
    }

    [GeneratedRegex(
        @"^(?<sign>[-+])?(?<whole>[0-9]*|[1-9][0-9]{0,2}(?:,[0-9]{2})*(?:[, '’\u00A0\u202F][0-9]{3})+)(?:\.(?<fraction>[0-9]*))?(?<exponent>[eE][-+]?[0-9]+)?\z"
    )]
    private static partial Regex PointStyle();

    [GeneratedRegex(
        @"^(?<sign>[-+])?(?<whole>[0-9]*|[1-9][0-9]{0,2}(?:[. '’\u00A0\u202F][0-9]{3})+)(?:,(?<fraction>[0-9]*))?(?<exponent>[eE][-+]?[0-9]+)?\z"
    )]
    private static partial Regex CommaStyle();
}
