using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace SecurityGames;

/// <summary>
/// Markup. It is made only from interpolated strings whose holes are escaped unless they are markup themselves, so a
/// user's text cannot become a tag by oversight.
/// </summary>
internal sealed class Html
{
    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    public static Html Empty { get; } = new("");

    public static Html Of(Builder builder) => new(builder.ToString());

    /// <summary>For markup that we, or a library that escapes, have written.</summary>
    public static Html Trusted(string markup) => new(markup);

    public override string ToString() => markup;

    [InterpolatedStringHandler]
    internal readonly struct Builder(int literalLength, int formattedCount)
    {
        private const int TypicalHoleLength = 16;
        private readonly StringBuilder text = new(literalLength + (TypicalHoleLength * formattedCount));

        public void AppendLiteral(string literal) => text.Append(literal);

        public void AppendFormatted(Html html) => text.Append(html.markup);

        public void AppendFormatted(IEnumerable<Html> parts) => text.AppendJoin("", parts);

        public void AppendFormatted(string? plain)
        {
            var lines = (plain ?? "").Split('\n');
            text.AppendJoin('\n', lines.Select(line => WebUtility.HtmlEncode(SafeText.Of(line))));
        }

        public void AppendFormatted(int number) => text.Append(Words.Of(number));

        public void AppendFormatted(double number) =>
            text.Append(number.ToString("0.##", CultureInfo.InvariantCulture));

        public void AppendFormatted(Fractions.Fraction fraction) =>
            text.Append(fraction.ToString(CultureInfo.InvariantCulture));

        public override string ToString() => text.ToString();
    }
}
