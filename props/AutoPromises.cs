// Auto keeps to its support, is never worse than Patching with the same support and seed, gives OPT_p from one
// strategy and OPT_m when the support allows it, and gives the same plan every time.

namespace SecurityGames.Props;

[Seeded(cases: 330)]
public class AutoPromises
{
    [Property]
    public Property One_strategy_gives_the_pure_optimum(AnyGame game)
    {
        var plan = Solve(AutoSolver.Solve, game, support: 1);
        return (plan.Loss == BruteForce.PureLoss(game)).NonTrivialWhen(HasLoss(game)).Classify(game);
    }

    [Property(Arbitrary = [typeof(UpTo8Targets)])]
    public Property Enough_strategies_give_the_mixed_optimum(AnyGame game)
    {
        var plan = Solve(AutoSolver.Solve, game);
        return (plan.IsOptimal && Same(plan.Loss, OptM(game))).NonTrivialWhen(HasLoss(game)).Classify(game);
    }

    /// <summary>A tight support makes auto try everything that it has, so these get few cases.</summary>
    [Seeded(cases: 5)]
    public class NeverWorseThanPatching
    {
        [Property(Arbitrary = [typeof(UpTo9Targets)])]
        public Property With_two_strategies(AnyGame game) => WithSupport(game, d: 2);

        [Property(Arbitrary = [typeof(UpTo9Targets)])]
        public Property With_three_strategies(AnyGame game) => WithSupport(game, d: 3);

        private static Property WithSupport(Game game, int d)
        {
            var plan = Solve(AutoSolver.Solve, game, d);
            var again = Solve(AutoSolver.Solve, game, d);
            var patched = Solve(PatchingSolver.Solve, game, d);
            return AtMost(plan.Loss, patched.Loss)
                .Label("no worse than Patching")
                .And((plan.Support <= d).Label("at most d strategies"))
                .And((plan == again).Label("the same plan every time"))
                .And(Definitions.IsTruthful(game, plan))
                .NonTrivialWhen(Below(OptM(game), patched.Loss))
                .Classify(game);
        }
    }
}
