// Strong duality. The attack behind OPT_f proves a bound that is at least OPT_f. In the DSL, the duals of a covering
// LP are feasible and price its needs at exactly its optimum.

using SecurityGames.Lp;
using static SecurityGames.Lp.LinearExpression;

namespace SecurityGames.Props;

public class StrongDuality(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void The_attack_proves_the_fractional_optimum() =>
        ForAll(
            Games(12),
            game =>
                FractionalOptimum.Solve(game, Engine, new()).OrThrow() is var optimum
                && AtMost(optimum.Loss, optimum.Certificate.Bound)
                && Same(optimum.Certificate.Attack.Sum(), 1),
            HasLoss
        );

    [Fact]
    public void Duals_price_the_covering_LP() =>
        ForAll(
            SharingGames(12),
            game =>
            {
                var r = Decision.Continuous("r").For(game.Targets);
                using var solver = Engine.Open(new());
                var solution = solver.Solve(
                    Model
                        .Minimize(Sum(r))
                        .SubjectTo("power", game.Targets, u =>
                            r[u] + Sum(game.Neighbours(u).Select(v => v.Weight * r[v.Target])) >= u.Threshold
                        )
                );
                return Same(solution.Objective, game.Targets.Sum(u => Price(u) * u.Threshold))
                    && game.Targets.All(u =>
                        AtMost(0, Price(u))
                        && AtMost(Price(u) + game.Neighbours(u).Sum(v => v.Weight * Price(v.Target)), 1)
                    );

                double Price(Target u) => solution.Dual("power", u);
            },
            game => !game.IsIsolated
        );
}
