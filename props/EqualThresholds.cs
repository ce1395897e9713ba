// The remark after Theorem 2. If all thresholds are equal and divide R, then OPT_m = OPT_f, and the construction and
// the comb both reach it, provably.

using FsCheck.Fluent;

namespace SecurityGames.Props;

public class EqualThresholds(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void Mixed_equals_fractional() =>
        ForAll(
            (
                from game in IsolatedGames().Generator
                from threshold in Gen.Elements(1, 3, 0.1, 2.7)
                from multiple in Gen.Choose(0, game.Targets.Count)
                select With(game, game.Targets.Select(u => u with { Threshold = threshold }))
                    .WithBudget(multiple * threshold)
            ).ToArbitrary(),
            game =>
                Same(OptM(game), OptF(game))
                && new GameSolver[] { RoundingSolver.Solve, CombSolver.Solve }
                    .Select(solver => Solve(solver, game))
                    .All(plan => Same(plan.Loss, OptF(game)) && plan.IsOptimal),
            HasLoss
        );
}
