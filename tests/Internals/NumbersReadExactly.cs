// A plain decimal in a file is read as the double nearest to it, which is what .NET's own parser gives. A case is
// non-trivial when its last digit shows that it needs rounding.

using System.Globalization;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using SecurityGames.Props;
using SecurityGames.Testing;

namespace SecurityGames.Tests;

[Seeded(cases: 3100)]
public class NumbersReadExactly
{
    private const int NoPoint = -1;

    public static Arbitrary<string> Decimals() =>
        Arb.From(
            from length in Gen.Choose(1, 20)
            from digits in Gen.Choose(0, 9).ArrayOf(length)
            from point in Gen.Choose(NoPoint, length)
            let whole = string.Concat(digits)
            select point == NoPoint ? whole : whole.Insert(point, ".")
        );

    [Property(Arbitrary = [typeof(NumbersReadExactly)])]
    public Property Decimals_of_any_length_are_rounded_correctly(string text)
    {
        var nearest = double.Parse(text, CultureInfo.InvariantCulture);
        var needsRounding = text.Contains('.') && text[^1] is not ('.' or '0' or '5');
        return (NumberText.Readings(text).WithPoint == nearest)
            .NonTrivialWhen(needsRounding)
            .Classify(text.Length > 16, "more digits than a double holds");
    }

    [Theory]
    [InlineData("Infinity")]
    [InlineData("NaN")]
    [InlineData("12345678901234567\0")]
    [InlineData("1.2345678901234567\0\0")]
    [InlineData("12345678901234567\08")]
    public void Words_and_null_characters_make_no_number(string text) => Assert.False(NumberText.IsNumber(text));
}
