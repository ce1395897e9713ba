// Strong duality. The attack behind OPT_f proves a bound that is at least OPT_f. In the DSL, the duals of a covering
// LP are feasible and price its needs at exactly its optimum.

using SecurityGames.Lp;
using static SecurityGames.Lp.LinearExpression;

namespace SecurityGames.Props;

[Seeded(cases: 400)]
public class StrongDuality
{
    [Property(Arbitrary = [typeof(UpTo12Targets)])]
    public Property The_attack_proves_the_fractional_optimum(AnyGame game)
    {
        var optimum = FractionalOptimum.Solve(game, Engine, new()).ThrowIfFail();
        return AtMost(optimum.Loss, optimum.Certificate.Bound)
            .Label("the bound reaches OPT_f")
            .And(Same(optimum.Certificate.Attack.Sum(), 1).Label("the attack sums to 1"))
            .NonTrivialWhen(HasLoss(game))
            .Classify(game);
    }

    [Property(Arbitrary = [typeof(UpTo12Targets)])]
    public Property Duals_price_the_covering_LP(SharingGame input)
    {
        var game = input.Game;
        var r = Decision.Continuous("r").For(game.Targets);
        var cover = Model.Minimize(Sum(r)).SubjectTo("power", game.Targets, u => Power(u) >= u.Threshold);
        using var solver = Engine.Open(new());
        var solution = solver.Solve(cover);

        var priceOfNeeds = game.Targets.Sum(u => Price(u) * u.Threshold);
        var areFeasible = game.Targets.All(u => AtMost(0, Price(u)) && AtMost(WorthOfAUnitAt(u), 1));
        return Same(solution.Objective, priceOfNeeds)
            .Label("the duals price the needs at the optimum")
            .And(areFeasible.Label("the duals are feasible"))
            .NonTrivialWhen(!game.IsIsolated)
            .Classify(game);

        LinearExpression Power(Target u) => r[u] + Sum(game.Neighbours(u).Select(v => v.Weight * r[v.Target]));

        double Price(Target u) => solution.Dual("power", u);

        double WorthOfAUnitAt(Target u) => Price(u) + game.Neighbours(u).Sum(v => v.Weight * Price(v.Target));
    }
}
