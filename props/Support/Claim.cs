using System.Globalization;
using FsCheck;

namespace SecurityGames.Props;

/// <summary>A file of properties. <c>PROPS_SEED</c> and <c>PROPS_CASES</c> set the seed and the number of cases for a long run.</summary>
public abstract class Claim(ITestOutputHelper output)
{
    protected static long Seed => Setting("PROPS_SEED") ?? 2022;

    /// <summary>Asserts the claim on random inputs, of which at least the given share must be non-trivial.</summary>
    protected void ForAll<T>(
        Arbitrary<T> inputs,
        Func<T, bool> claim,
        Func<T, bool> nonTrivial,
        double atLeast = 0.1,
        int cases = 400
    )
        where T : class
    {
        var verdict = Conjecture.Test(inputs, claim, nonTrivial, (int)(Setting("PROPS_CASES") ?? cases), Seed);
        output.WriteLine(verdict.ToString());
        Assert.True(verdict.Holds, $"{verdict}\n{verdict.Thrown?.StackTrace}");
        Assert.True(verdict.NonTrivial >= atLeast * verdict.Cases, $"too few cases were non-trivial: {verdict}");
    }

    protected void Report(object line) => output.WriteLine(line.ToString());

    private static long? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
            ? long.Parse(text, CultureInfo.InvariantCulture)
            : null;
}
