// The optima do not depend on the order of the targets. They scale with the unit of value, and ignore the unit of
// resource.

namespace SecurityGames.Props;

[Seeded(cases: 170)]
public class Invariance
{
    [Property]
    public Property Reordering_changes_nothing(AnyGame game)
    {
        var reordered = WithTargets(game, game.Game.Targets.OrderBy(u => u.Threshold).Reverse());
        return HaveTheSameOptima(game, reordered, valueFactor: 1);
    }

    [Property]
    public Property Large_values_and_small_resources_only_scale(AnyGame game) =>
        HaveTheSameOptima(game, Scaled(game, valueFactor: 1e9, resourceFactor: 1e-7), valueFactor: 1e9);

    [Property]
    public Property Small_values_and_large_resources_only_scale(AnyGame game) =>
        HaveTheSameOptima(game, Scaled(game, valueFactor: 1e-8, resourceFactor: 1e9), valueFactor: 1e-8);

    private static Property HaveTheSameOptima(Game game, Game other, double valueFactor)
    {
        var pure = Same(OptP(game), OptP(other) / valueFactor);
        var fractional = Same(OptF(game), OptF(other) / valueFactor);
        return pure.Label("OPT_p").And(fractional.Label("OPT_f")).NonTrivialWhen(HasLoss(game)).Classify(game);
    }
}
