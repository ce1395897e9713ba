// Column generation finds the OPT_m of the enumeration, proves it, and its certificate passes a separate check. A
// case is non-trivial when OPT_m is above OPT_f.

namespace SecurityGames.Props;

[Seeded(cases: 330)]
public class ExactOptimum
{
    [Property(Arbitrary = [typeof(UpTo8Targets)])]
    public Property Exact_matches_the_enumeration(AnyGame game)
    {
        var mixed = OptM(game);
        var plan = Solve(ExactSolver.Solve, game);
        var verification = Verification.Of(game, plan.Certificate, Engine).ThrowIfFail();
        return Same(plan.Loss, mixed)
            .Label("the loss is OPT_m")
            .And(plan.IsOptimal.Label("it is proven"))
            .And(verification.Holds.Label("the proof is verified"))
            .NonTrivialWhen(Below(OptF(game), mixed))
            .Classify(game);
    }

    [Seeded(cases: 120)]
    public class InAnyUnits
    {
        [Property]
        public Property Exact_matches_the_enumeration(AnyGame game)
        {
            const double ValueFactor = 1e9;
            var mixed = OptM(game);
            var plan = Solve(ExactSolver.Solve, Scaled(game, ValueFactor, resourceFactor: 1e-7));
            return (plan.IsOptimal && Same(plan.Loss / ValueFactor, mixed))
                .NonTrivialWhen(Below(OptF(game), mixed))
                .Classify(game);
        }
    }
}
