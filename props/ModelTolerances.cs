// An allocation fits when Σr ≤ R·(1 + 1e-9), and a target is defended when π ≥ θ·(1 − 1e-9): no more leniently, and
// no more strictly.

namespace SecurityGames.Props;

[Seeded(cases: 100)]
public class ModelTolerances
{
    /// <summary>A relative error of 10^−digits.</summary>
    public sealed record Miss(int Digits)
    {
        public double Size => Math.Pow(10, -Digits);

        public bool IsTolerated => Digits > 9;
    }

    /// <summary>At exactly 1e-9, rounding could go either way.</summary>
    public static Arbitrary<Miss> Misses() =>
        Gen.Choose(1, 12).Where(digits => digits != 9).Select(digits => new Miss(digits)).ToArbitrary();

    [Property(Arbitrary = [typeof(ModelTolerances)])]
    public Property An_allocation_may_overspend_only_by_the_tolerance(AnyGame input, Miss miss)
    {
        var game = input.Game;
        var spent = game.Budget * (1 + miss.Size);
        var evenly = game.Targets.Select(_ => spent / game.Targets.Count);
        var isAccepted = PureStrategy.Create(game, evenly).IsSucc;
        var shouldFit = miss.IsTolerated || game.Budget == 0;
        return (isAccepted == shouldFit).NonTrivialWhen(game.Budget > 0).Classify(miss.IsTolerated, "tolerated");
    }

    [Property(Arbitrary = [typeof(ModelTolerances)])]
    public Property A_defence_may_fall_short_only_by_the_tolerance(AnyGame input, Miss miss)
    {
        var first = input.Game.Targets[0];
        var game = input.Game.WithBudget(first.Threshold);
        var onlyOnTheFirst = game.Targets.Select(u => u == first ? u.Threshold * (1 - miss.Size) : 0);
        var r = PureStrategy.Create(game, onlyOnTheFirst).ThrowIfFail();
        var shouldDefend = miss.IsTolerated || first.Threshold == 0;
        return (Defence.Status(game, r)[0] == shouldDefend)
            .NonTrivialWhen(first.Threshold > 0)
            .Classify(miss.IsTolerated, "tolerated");
    }
}
