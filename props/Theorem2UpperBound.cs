// Theorem 2. In the isolated model with R ≥ θmax, OPT_m(R) ≤ OPT_f(R − θmax). The construction attains that
// bound; the best mix over its strategies, and the comb, lie between it and OPT_m. Targets with θ > R are left out,
// and put a floor under the loss.

namespace SecurityGames.Props;

public class Theorem2UpperBound(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void The_mixed_optimum_is_within_the_bound() =>
        ForAll(
            IsolatedGames(),
            game => AtMost(OptM(game), Bound(game)),
            game => HasLoss(game) && game.Budget > game.Thresholds.Max()
        );

    [Fact]
    public void The_construction_attains_it() =>
        ForAll(
            IsolatedGames(),
            game =>
                Same(
                    Solve(RoundingSolver.Solve, game).Loss,
                    game.Thresholds.Where(theta => theta > 0 && theta <= game.Budget).Distinct().Count() == 1
                        ? OptM(game)
                        : Bound(game)
                ),
            HasLoss
        );

    [Fact]
    public void The_comb_does_no_worse() =>
        ForAll(
            IsolatedGames(),
            game =>
                Solve(CombSolver.Solve, game) is var plan
                && AtMost(OptM(game), plan.Loss)
                && AtMost(plan.Loss, Bound(game))
                && plan.Support <= game.Targets.Count + 1,
            game => Below(Solve(CombSolver.Solve, game).Loss, Bound(game))
        );

    [Fact]
    public void The_best_mix_is_ProbLP_over_the_listed_strategies() =>
        ForAll(
            IsolatedGames(16),
            game =>
                Same(
                    Solve(RoundingSolver.SolveBestMix, game).Loss,
                    Defence.Loss(
                        game,
                        PatchingSolver
                            .ProbLP(game, Engine, Solve(RoundingSolver.Solve, game).Strategy.Strategies)
                            .OrThrow()
                    )
                ),
            game => Below(Solve(RoundingSolver.SolveBestMix, game).Loss, Bound(game))
        );

    private static double Bound(Game game)
    {
        var within = game.Targets.Where(u => u.Threshold <= game.Budget).ToList();
        var floor = game.Targets.Except(within).Select(u => u.Value).DefaultIfEmpty().Max();
        return within.Count == 0
            ? floor
            : Math.Max(floor, OptF(With(game, within), game.Budget - within.Max(u => u.Threshold)));
    }
}
