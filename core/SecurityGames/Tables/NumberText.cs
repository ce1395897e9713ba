using System.Globalization;
using System.Text.RegularExpressions;

namespace SecurityGames;

/// <summary>Reads a number as people write it, under either decimal mark.</summary>
internal static partial class NumberText
{
    /// <summary>Up to 15 digits, and their power of ten, are exact as doubles.</summary>
    private const int ExactDigits = 15;

    private const string Sign = "^(?<sign>[-+])?";
    private const string Exponent = @"(?<exponent>[eE][-+]?[0-9]+)?\z";

    // Thousands may also be set off by a space or an apostrophe, and in India the higher groups have two digits.
    private const string WholeBeforePoint =
        @"(?<whole>[0-9]*|[1-9][0-9]{0,2}(?:,[0-9]{2})*(?:[, '’\u00A0\u202F][0-9]{3})+)";
    private const string WholeBeforeComma = @"(?<whole>[0-9]*|[1-9][0-9]{0,2}(?:[. '’\u00A0\u202F][0-9]{3})+)";

    /// <summary>The number if the decimal mark is a point, and if it is a comma. NaN stands for no number.</summary>
    public static (double WithPoint, double WithComma) Readings(ReadOnlySpan<char> text)
    {
        // Nearly every cell is digits with at most one point, and needs no regular expression.
        var point = text.IndexOf('.');
        var isPlain = TryShortDecimal(text, point, out var plain) || TryLongDecimal(text, out plain);
        if (!isPlain)
            return DecoratedReadings(text);
        if (point < 0)
            return (plain, plain);

        var couldBeThousands = point is >= 1 and <= 3 && text[(point + 1)..].Length == 3 && text[0] != '0';
        return (plain, couldBeThousands ? Math.Round(plain * 1000) : double.NaN);
    }

    public static bool IsNumber(ReadOnlySpan<char> text) => Readings(text) is not (double.NaN, double.NaN);

    /// <summary>
    /// A weight written by a program, and so with a decimal point; or 0, after reporting that it is none.
    /// </summary>
    public static double Weight(ReadOnlySpan<char> text, ErrorList errors, string file, int line)
    {
        var weight = Readings(text.Trim()).WithPoint;
        if (Tolerance.IsAmount(weight))
            return WithoutNegativeZero(weight);
        errors.Add($"the weight is {Words.Quote(text)}, but must be {Tolerance.AmountRule}", file, line);
        return 0;
    }

    /// <summary>Adding zero turns −0 into 0, and changes no other number.</summary>
    public static double WithoutNegativeZero(double number) => number + 0.0;

    /// <summary>The readings of a number with a sign, a currency, thousands, an exponent or a percent sign.</summary>
    private static (double WithPoint, double WithComma) DecoratedReadings(ReadOnlySpan<char> text)
    {
        var bare = text.Trim("$€£¥ \u00A0\u202F").ToString().Replace('−', '-');
        var percent = bare.EndsWith('%') ? "e-2" : "";
        bare = bare.TrimEnd('%', ' ', '\u00A0', '\u202F');
        return (Parse(PointStyle().Match(bare), percent), Parse(CommaStyle().Match(bare), percent));
    }

    // The parser also takes words such as Infinity, and null characters at the end.
    private static bool TryLongDecimal(ReadOnlySpan<char> text, out double number)
    {
        number = 0;
        return text is ['.' or (>= '0' and <= '9'), ..]
            && text[^1] != '\0'
            && double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out number);
    }

    // The digits and the scale are both exact, so one division rounds as the full parser does.
    private static bool TryShortDecimal(ReadOnlySpan<char> text, int point, out double number)
    {
        number = 0;
        var digitCount = point < 0 ? text.Length : text.Length - 1;
        if (digitCount is < 1 or > ExactDigits)
            return false;

        var digits = 0L;
        var scale = 1L;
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

    [GeneratedRegex(Sign + WholeBeforePoint + @"(?:\.(?<fraction>[0-9]*))?" + Exponent)]
    private static partial Regex PointStyle();

    [GeneratedRegex(Sign + WholeBeforeComma + "(?:,(?<fraction>[0-9]*))?" + Exponent)]
    private static partial Regex CommaStyle();
}
