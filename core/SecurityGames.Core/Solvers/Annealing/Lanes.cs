global using Lanes = System.Runtime.Intrinsics.Vector256<float>;
using System.Runtime.Intrinsics;

namespace SecurityGames;

/// <summary>
/// <c>Lanes</c> holds one number for each of eight strategies, so that one instruction serves them all. A comparison
/// gives a mask: all bits set in the lanes where it holds, so that <c>mask &amp; x</c> is x there and 0 elsewhere.
/// </summary>
internal static class Lane
{
    public const int Count = 8;

    public static Lanes All(float number) => Vector256.Create(number);

    public static Lanes Of(Func<int, float> number) => Vector256.Create(Arrays.Of(Count, number));

    public static Lanes Max(Lanes left, Lanes right) => Vector256.MaxNative(left, right);

    public static Lanes Min(Lanes left, Lanes right) => Vector256.MinNative(left, right);

    public static Lanes Abs(Lanes numbers) => Vector256.Abs(numbers);

    public static float Sum(Lanes numbers) => Vector256.Sum(numbers);

    public static Lanes AtMost(Lanes left, Lanes right) => Vector256.LessThanOrEqual(left, right);

    public static Lanes Above(Lanes left, Lanes right) => Vector256.GreaterThan(left, right);

    public static Lanes Choose(Lanes mask, Lanes ifSet, Lanes ifNot) => Vector256.ConditionalSelect(mask, ifSet, ifNot);

    /// <summary>The mask as one bit for each lane.</summary>
    public static uint Bits(Lanes mask) => mask.ExtractMostSignificantBits();

    /// <summary>The lanes in which the mask is set.</summary>
    public static IEnumerable<int> In(Lanes mask)
    {
        for (var rest = Bits(mask); rest != 0; rest &= rest - 1)
            yield return (int)uint.TrailingZeroCount(rest);
    }
}
