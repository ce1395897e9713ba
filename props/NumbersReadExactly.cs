// A plain decimal in a file is read as the double nearest to it, which is what .NET's own parser gives. A case is
// non-trivial when its last digit shows that it needs rounding.

using System.Globalization;
using FsCheck.Fluent;

namespace SecurityGames.Props;

public class NumbersReadExactly(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void Decimals_of_any_length_are_rounded_correctly() =>
        ForAll(
            (
                from length in Gen.Choose(1, 20)
                from digits in Gen.Choose(0, 9).ArrayOf(length)
                from point in Gen.Choose(-1, length)
                select point < 0 ? string.Concat(digits) : string.Concat(digits).Insert(point, ".")
            ).ToArbitrary(),
            text => NumberText.Readings(text).WithPoint == double.Parse(text, CultureInfo.InvariantCulture),
            text => text.Contains('.') && text[^1] is not ('.' or '0' or '5'),
            cases: 5000
        );
}
