using System.Globalization;

namespace SecurityGames.Props;

/// <summary>
/// Runs the properties of a class on the same cases every time. <c>PROPS_SEED</c> and <c>PROPS_CASES</c> set another
/// seed and another number of cases, for a long run.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class SeededAttribute : FsCheck.Xunit.PropertiesAttribute
{
    /// <summary>FsCheck's random numbers take a seed and an odd step. This is the usual step, 2^64 / φ.</summary>
    private const ulong RandomStep = 0x9E3779B97F4A7C15;

    /// <param name="cases">How many non-trivial cases each property must pass.</param>
    /// <param name="leastShare">A property fails if a smaller share of its cases is non-trivial.</param>
    public SeededAttribute(int cases, double leastShare = 0.1)
    {
        Cases = (int)(Setting("PROPS_CASES") ?? cases);
        LeastShare = leastShare;
        var mostCases = (int)(Cases / leastShare);
        var mostTrivial = mostCases - Cases;

        MaxTest = Cases;
        MaxRejected = mostTrivial + 1;
        Replay = $"{unchecked((ulong)Seed)},{RandomStep}";
        Arbitrary = [typeof(Testing.Arbitraries)];
    }

    public static long Seed => Setting("PROPS_SEED") ?? 2022;

    public int Cases { get; }

    public double LeastShare { get; }

    private static long? Setting(string name)
    {
        var text = Environment.GetEnvironmentVariable(name);
        return string.IsNullOrEmpty(text) ? null : long.Parse(text, CultureInfo.InvariantCulture);
    }
}
