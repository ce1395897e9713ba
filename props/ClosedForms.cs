// Water-filling, Newton's method on the covering LP and the exact fractions all give the optimum of LP_f as printed.
// The longest affordable prefix by value gives the best of all defendable sets.

namespace SecurityGames.Props;

[Seeded(cases: 350)]
public class ClosedForms
{
    [Property(Arbitrary = [typeof(UpTo12Targets)])]
    public Property The_fractional_optimum_is_that_of_its_LP(AnyGame game) =>
        Same(OptF(game), BruteForce.FractionalLoss(game)).NonTrivialWhen(HasLoss(game)).Classify(game);

    [Property(Arbitrary = [typeof(UpTo12Targets)])]
    public Property So_is_the_exact_one(IsolatedGame game)
    {
        var exact = ExactFractional.Solve(game).ThrowIfFail().Loss.ToDouble();
        return Same(exact, BruteForce.FractionalLoss(game)).NonTrivialWhen(HasLoss(game)).Classify(game);
    }

    [Property]
    public Property The_pure_optimum_is_the_best_set(AnyGame game) =>
        (OptP(game) == BruteForce.PureLoss(game)).NonTrivialWhen(HasLoss(game)).Classify(game);
}
