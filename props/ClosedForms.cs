// Water-filling, Newton's method on the covering LP and the exact fractions all give the optimum of LP_f as printed.
// The longest affordable prefix by value gives the best of all defendable sets.

namespace SecurityGames.Props;

public class ClosedForms(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void The_fractional_optimum_is_that_of_its_LP() =>
        ForAll(Games(12), game => Same(OptF(game), BruteForce.FractionalLoss(game)), HasLoss);

    [Fact]
    public void So_is_the_exact_one() =>
        ForAll(
            IsolatedGames(12),
            game => Same(ExactFractional.Solve(game).OrThrow().Loss.ToDouble(), BruteForce.FractionalLoss(game)),
            HasLoss
        );

    [Fact]
    public void The_pure_optimum_is_the_best_set() =>
        ForAll(Games(), game => OptP(game) == BruteForce.PureLoss(game), HasLoss);
}
