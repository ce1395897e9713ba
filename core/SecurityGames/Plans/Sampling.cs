using System.Security.Cryptography;
using LanguageExt;

namespace SecurityGames;

/// <summary>One draw from a plan.</summary>
/// <param name="Number">Which draw it is, from 1.</param>
/// <param name="StrategyNumber">Which of the plan's strategies came up, from 1.</param>
/// <param name="Strategy">What to deploy.</param>
public sealed record Deployment(int Number, int StrategyNumber, PureStrategy Strategy)
{
    /// <inheritdoc/>
    public override string ToString() => $"deployment {Number}, strategy {StrategyNumber}: {Strategy}";
}

/// <summary>Draws what to deploy.</summary>
public static class Sampling
{
    private const int MostDraws = 10_000_000;

    /// <summary>
    /// Independent draws by the plan's odds. An attacker who can predict them never meets a defence, so they come
    /// from the operating system's secure generator unless a seed is given.
    /// </summary>
    public static Fin<IReadOnlyList<Deployment>> Draw(Plan plan, int count = 1, long? seed = null) =>
        Failure.Catch<IReadOnlyList<Deployment>>(() =>
        {
            if (count < 0)
                throw Failure.Input($"the number of draws is {count}, but cannot be negative");
            Limits.Require(count, MostDraws, "draws");
            var before = Arrays.PrefixSums(plan.Strategy.Probabilities.Raw);
            var seeded = seed is { } given ? new SeededRandom(given) : null;
            var drawn = Arrays.Of(count, _ =>
                Arrays.CountBelow(before, (1 - (seeded?.NextDouble() ?? Secure())) * before[^1]) - 1
            );
            return new ComputedList<Deployment>(count, i =>
                new(i + 1, drawn[i] + 1, plan.Strategy.Strategies[drawn[i]])
            );
        });

    /// <summary>Refuses, before any is listed, draws that would come to too many rows.</summary>
    internal static void RequireListable(Plan plan, int count, long limit, string what) =>
        Limits.Require((long)(count * (1 + ((double)plan.Strategy.Entries / plan.Support))), limit, what);

    private static double Secure() =>
        SeededRandom.ToUnit(BitConverter.ToUInt64(RandomNumberGenerator.GetBytes(sizeof(ulong))));
}
