// Theorem 2. In the isolated model with R ≥ θmax, OPT_m(R) ≤ OPT_f(R − θmax). The construction attains that
// bound; the best mix over its strategies, and the comb, lie between it and OPT_m. Targets with θ > R are left out,
// and put a floor under the loss.

namespace SecurityGames.Props;

[Seeded(cases: 350)]
public class Theorem2UpperBound
{
    [Property]
    public Property The_mixed_optimum_is_within_the_bound(IsolatedGame input)
    {
        var game = input.Game;
        return AtMost(OptM(game), Bound(game))
            .NonTrivialWhen(HasLoss(game) && game.Budget > game.Thresholds.Max())
            .Classify(HasEqualThresholds(game), "equal thresholds")
            .Classify(game);
    }

    [Property]
    public Property The_construction_attains_it(IsolatedGame game)
    {
        var plan = Solve(RoundingSolver.Solve, game);
        var promised = HasEqualThresholds(game) ? OptM(game) : Bound(game);
        return Same(plan.Loss, promised).NonTrivialWhen(HasLoss(game)).Classify(game);
    }

    [Property]
    public Property The_comb_does_no_worse(IsolatedGame game)
    {
        var n = game.Game.Targets.Count;
        var plan = Solve(CombSolver.Solve, game);
        var bound = Bound(game);
        return (AtMost(OptM(game), plan.Loss) && AtMost(plan.Loss, bound))
            .Label("the loss is between OPT_m and the bound")
            .And((plan.Support <= n + 1).Label("at most n + 1 strategies"))
            .NonTrivialWhen(Below(plan.Loss, bound))
            .Classify(game);
    }

    [Property(Arbitrary = [typeof(UpTo16Targets)])]
    public Property The_best_mix_is_ProbLP_over_the_listed_strategies(IsolatedGame game)
    {
        var strategies = Solve(RoundingSolver.Solve, game).Strategy.Strategies;
        var byProbLP = PatchingSolver.ProbLP(game, Engine, strategies).ThrowIfFail();
        var bestMix = Solve(RoundingSolver.SolveBestMix, game);
        return Same(bestMix.Loss, Defence.Loss(game, byProbLP))
            .NonTrivialWhen(Below(bestMix.Loss, Bound(game)))
            .Classify(game);
    }

    private static bool HasEqualThresholds(Game game) =>
        game.Thresholds.Where(theta => theta > 0 && theta <= game.Budget).Distinct().Count() == 1;

    private static double Bound(Game game)
    {
        var affordable = game.Targets.Where(u => u.Threshold <= game.Budget).ToList();
        var floor = game.Targets.Except(affordable).Select(u => u.Value).DefaultIfEmpty(0).Max();
        if (affordable.Count == 0)
            return floor;
        var thetaMax = affordable.Max(u => u.Threshold);
        return Math.Max(floor, OptF(WithTargets(game, affordable), game.Budget - thetaMax));
    }
}
