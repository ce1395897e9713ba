// Theorem 1. In the game made from positive numbers, OPT_m = 1/2 exactly when they split into two halves of equal
// sum, and is larger otherwise. A case is non-trivial when they do split.

using FsCheck.Fluent;

namespace SecurityGames.Props;

public class Theorem1EvenPartition(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void One_half_exactly_when_a_partition_exists() =>
        ForAll(
            Gen.Choose(1, 8).SelectMany(count => Gen.Choose(1, 12).ArrayOf(count)).ToArbitrary(),
            numbers =>
                OptM(Instances.EvenPartition(numbers.Select(number => (double)number))) is var mixed
                && (Splits(numbers) ? Same(mixed, 0.5) : Below(0.5, mixed)),
            Splits
        );

    private static bool Splits(int[] numbers) =>
        Enumerable
            .Range(0, 1 << numbers.Length)
            .Any(half => 2 * numbers.Where((_, i) => (half & (1 << i)) != 0).Sum() == numbers.Sum());
}
