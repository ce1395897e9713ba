using SecurityGames.Lp;

namespace SecurityGames.Tests;

public class OptimaTests
{
    [Theory]
    [MemberData(nameof(KnownNames), MemberType = typeof(Fixtures))]
    public void Pure_and_fractional_optima_match_an_independent_solver(string name)
    {
        var known = Known[name];
        var pure = PureSolver.Solve(known.Game, Engine, new()).Checked();
        var fractional = FractionalOptimum.Solve(known.Game, Engine, new()).OrThrow();
        Close(known.Pure, pure.Loss);
        Close(known.Fractional, fractional.Loss);
        Close(known.Fractional, fractional.LowerBound);
        Assert.InRange(pure.Certificate.Bound, known.Fractional * (1 - 1e-6), known.Mixed * (1 + 1e-6));
    }

    [Fact]
    public void The_isolated_optima_need_no_engine()
    {
        var game = Known["paper-20-isolated"].Game;
        Close(8, PureSolver.Solve(game, new NoEngine(), new()).Checked().Loss);
        Close(4.80234214, FractionalOptimum.Solve(game, new NoEngine(), new()).OrThrow().Loss);
    }

    [Fact]
    public void A_set_can_be_defended_through_a_neighbour()
    {
        var star = GameValidation.Build(
            4,
            [new("hub", 1, 9), new("a", 1, 2), new("b", 1, 2), new("c", 1, 2)],
            [new("hub", "a", 0.5), new("hub", "b", 0.5), new("hub", "c", 0.5)]
        );
        Assert.Equal([("hub", 4.0)], PureSolver.Defend(star, Engine, ["a", "b", "c"]).OrThrow().Single().Allocation);
        Assert.True(PureSolver.Defend(star, Engine, ["hub"]).OrThrow().IsNone);
        Assert.True(PureSolver.Defend(star.WithoutEdges(), Engine, ["a", "b", "c"]).OrThrow().IsNone);
    }

    [Fact]
    public void A_weight_above_one_defends_a_target_that_costs_more_than_the_budget()
    {
        var game = GameValidation.Build(2, [new("big", 9, 4), new("small", 1, 5)], [new("big", "small", 2)]);
        Assert.Equal(1, PureSolver.Solve(game, Engine, new()).Checked().Loss);
    }

    [Fact]
    public void A_budget_that_covers_everything_loses_exactly_nothing() =>
        Assert.Equal(
            0,
            FractionalOptimum
                .Solve(RandomGames.Create(40, 120, seed: 1).WithBudgetShare(0.9), Engine, new())
                .OrThrow()
                .Loss
        );

    private sealed class NoEngine : ILpEngine
    {
        public ISolver Open(SolverSettings settings) => throw new InvalidOperationException("an LP was built");
    }
}
