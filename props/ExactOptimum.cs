// Column generation finds the OPT_m of the enumeration, proves it, and its certificate passes a separate check. A
// case is non-trivial when OPT_m is above OPT_f.

namespace SecurityGames.Props;

public class ExactOptimum(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void Exact_matches_the_enumeration() =>
        ForAll(
            Games(8),
            game =>
                Solve(ExactSolver.Solve, game) is var plan
                && Same(plan.Loss, OptM(game))
                && plan.IsOptimal
                && Verification.Of(game, plan.Certificate, Engine).OrThrow().Holds,
            game => Below(OptF(game), OptM(game))
        );

    [Fact]
    public void It_does_so_in_any_units() =>
        ForAll(
            Games(),
            game =>
                Solve(
                    ExactSolver.Solve,
                    With(game, game.Targets.Select(u => new Target(u.Id, u.Value * 1e9, u.Threshold * 1e-7)))
                        .WithBudget(game.Budget * 1e-7)
                )
                    is var plan
                && Same(plan.Loss / 1e9, OptM(game))
                && plan.IsOptimal,
            game => Below(OptF(game), OptM(game)),
            cases: 150
        );
}
