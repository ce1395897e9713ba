// The optima do not depend on the order of the targets. They scale with the unit of value, and ignore the unit of
// resource.

namespace SecurityGames.Props;

public class Invariance(ITestOutputHelper output) : Claim(output)
{
    private static readonly Func<Game, double>[] Optima = [OptP, OptF];

    [Fact]
    public void Reordering_changes_nothing() =>
        ForAll(
            Games(),
            game =>
                Optima.All(optimum =>
                    Same(optimum(game), optimum(With(game, game.Targets.OrderBy(u => u.Threshold).Reverse())))
                ),
            HasLoss,
            cases: 200
        );

    [Theory]
    [InlineData(1e9, 1e-7)]
    [InlineData(1e-8, 1e9)]
    public void Units_only_scale(double valueUnit, double resourceUnit) =>
        ForAll(
            Games(),
            game =>
                With(game, game.Targets.Select(u => new Target(u.Id, u.Value * valueUnit, u.Threshold * resourceUnit)))
                    .WithBudget(game.Budget * resourceUnit)
                    is var scaled
                && Optima.All(optimum => Same(optimum(game), optimum(scaled) / valueUnit)),
            HasLoss,
            cases: 200
        );
}
