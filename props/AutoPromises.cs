// Auto keeps to its support, is never worse than Patching with the same support and seed, gives OPT_p from one
// strategy and OPT_m when the support allows it, and gives the same plan every time.

namespace SecurityGames.Props;

public class AutoPromises(ITestOutputHelper output) : Claim(output)
{
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Never_worse_than_Patching(int d) =>
        ForAll(
            Games(9),
            game =>
                Solve(AutoSolver.Solve, game, d) is var plan
                && plan.Support <= d
                && AtMost(plan.Loss, Solve(PatchingSolver.Solve, game, d).Loss)
                && plan == Solve(AutoSolver.Solve, game, d),
            game => Below(OptM(game), Solve(PatchingSolver.Solve, game, d).Loss),
            cases: 25
        );

    [Fact]
    public void One_strategy_gives_the_pure_optimum() =>
        ForAll(Games(), game => Solve(AutoSolver.Solve, game, 1).Loss == BruteForce.PureLoss(game), HasLoss);

    [Fact]
    public void Enough_strategies_give_the_mixed_optimum() =>
        ForAll(
            Games(8),
            game => Solve(AutoSolver.Solve, game) is var plan && plan.IsOptimal && Same(plan.Loss, OptM(game)),
            HasLoss
        );
}
