using Fractions;
using FsCheck;
using FsCheck.Fluent;

namespace SecurityGames.Testing;

/// <summary>FsCheck generators of small games, rich in ties, zeros and tight budgets, that shrink to smaller valid ones.</summary>
public static class Generators
{
    private static readonly Gen<double> Value = Gen.Frequency(
        (1, Gen.Constant(0.0)),
        (8, Whole(1, 3)),
        (8, Whole(1, 9)),
        (3, Whole(1, 99).Select(tenths => tenths / 10))
    );
    private static readonly Gen<double> Threshold = Gen.Frequency(
        (1, Gen.Constant(0.0)),
        (10, Whole(1, 4)),
        (5, Whole(1, 10)),
        (4, Whole(1, 60).Select(tenths => tenths / 10))
    );
    private static readonly Gen<double> Weight = Gen.Frequency(
        (12, Whole(1, 10).Select(tenths => tenths / 10)),
        (1, Gen.Constant(0.0)),
        (1, Gen.Constant(1.5))
    );

    /// <summary>Games of both models.</summary>
    public static Arbitrary<Game> Games(int mostTargets = 7) =>
        Arb.From(Gen.OneOf(GameOf(mostTargets, false), GameOf(mostTargets, true)), Shrinking.Smaller);

    /// <summary>Games without edges.</summary>
    public static Arbitrary<Game> IsolatedGames(int mostTargets = 7) =>
        Arb.From(GameOf(mostTargets, false), Shrinking.Smaller);

    /// <summary>Games on random networks.</summary>
    public static Arbitrary<Game> SharingGames(int mostTargets = 7) =>
        Arb.From(GameOf(mostTargets, true), Shrinking.Smaller);

    /// <summary>Inputs of Lemma 3, most of them right at its limit, which between them visit both phases.</summary>
    public static Arbitrary<RoundingProblem> RoundingProblems(int mostTargets = 10) =>
        Arb.From(
            from count in Gen.Choose(1, mostTargets)
            from thresholds in Gen.Frequency(
                (6, Threshold.ArrayOf(count)),
                (1, Threshold.Select(common => Enumerable.Repeat(common, count).ToArray()))
            )
            from denominator in Gen.Elements(4, 6, 12, 60)
            from most in Gen.Elements(denominator, denominator / 2, denominator / 2)
            from numerators in Gen.Choose(0, most).ArrayOf(count)
            from slack in Gen.Frequency((3, Gen.Constant(0)), (1, Gen.Choose(1, 6)))
            select Tight(
                [.. thresholds.Select(threshold => Fraction.FromDecimal((decimal)threshold))],
                [.. numerators.Select(numerator => new Fraction(numerator, denominator))],
                new(slack, 2)
            ),
            Shrinking.Smaller
        );

    private static Gen<double> Whole(int least, int most) => Gen.Choose(least, most).Select(whole => (double)whole);

    private static Gen<Game> GameOf(int mostTargets, bool sharing) =>
        from count in Gen.Frequency(
            (1, Gen.Choose(1, mostTargets)),
            (2, Gen.Choose((mostTargets + 1) / 2, mostTargets))
        )
        from values in Value.ArrayOf(count)
        from thresholds in Threshold.ArrayOf(count)
        from weights in Gen.Frequency(
                (sharing ? 3 : 0, Weight.Select(weight => (double?)weight)),
                (count, Gen.Constant<double?>(null))
            )
            .ArrayOf(count * count)
        from budget in Budget(thresholds, sharing ? 45 : 70)
        select (Game)
            Game.Create(
                budget,
                values.Select((value, u) => new Target($"t{u + 1}", value, thresholds[u])),
                Enumerable
                    .Range(0, count * count)
                    .Where(pair => pair / count < pair % count && weights[pair] is not null)
                    .Select(pair => new Edge($"t{(pair / count) + 1}", $"t{(pair % count) + 1}", weights[pair]!.Value))
            );

    private static Gen<double> Budget(double[] thresholds, int mostPercent) =>
        Gen.Frequency(
                (1, Gen.Elements(0, thresholds.Sum())),
                (4, Gen.SubListOf(thresholds).Select(some => some.Sum())),
                (4, Whole(0, 20).Select(tenths => thresholds.Max() + (tenths / 10))),
                (6, Whole(15, mostPercent).Select(percent => Math.Round(percent * thresholds.Sum() / 100, 1)))
            )
            .Select(budget => Math.Round(budget, 6));

    private static RoundingProblem Tight(Fraction[] thresholds, Fraction[] coverage, Fraction slack) =>
        (RoundingProblem)
            RoundingProblem.Create(
                thresholds,
                thresholds
                    .Select((threshold, u) => threshold * coverage[u])
                    .Aggregate(thresholds.Max() + slack, (sum, next) => sum + next),
                coverage
            );
}
