// Theorem 1. In the game made from positive numbers, OPT_m = 1/2 exactly when they split into two halves of equal
// sum, and is larger otherwise. A case is non-trivial when they do split.

namespace SecurityGames.Props;

[Seeded(cases: 100)]
public class Theorem1EvenPartition
{
    public static Arbitrary<int[]> PositiveNumbers() =>
        Gen.Choose(1, 8).SelectMany(count => Gen.Choose(1, 12).ArrayOf(count)).ToArbitrary();

    [Property(Arbitrary = [typeof(Theorem1EvenPartition)])]
    public Property One_half_exactly_when_a_partition_exists(int[] numbers)
    {
        var mixed = OptM(Instances.EvenPartition(numbers.Select(number => (double)number)));
        var splits = Subsets(numbers).Any(half => 2 * half.Sum() == numbers.Sum());
        var holds = splits ? Same(mixed, 0.5) : Below(0.5, mixed);
        return holds.NonTrivialWhen(splits).Collect($"{numbers.Length} numbers");
    }
}
