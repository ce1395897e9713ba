namespace SecurityGames.Tests;

public class RulesTests
{
    [Theory]
    [MemberData(nameof(Cases.WithRules), MemberType = typeof(Cases))]
    public void The_optima_are_those_of_an_independent_solver_and_are_proven(string name)
    {
        var game = Cases.Named(name);
        var pure = PureSolver.Solve(game, Engine, new()).Checked();
        Close(Cases.Expected(name, "pureLoss"), pure.Loss);
        Assert.DoesNotContain(pure.Provenance.Notes, note => note.Contains("not proven", StringComparison.Ordinal));
        foreach (var solver in new GameSolver[] { ExactSolver.Solve, AutoSolver.Solve })
        {
            var plan = solver(game, Engine, new()).Checked();
            Close(Cases.Expected(name, "mixedLoss"), plan.Loss);
            Assert.Equal(pure.Loss, plan.PureLoss);
            Assert.True(plan.IsOptimal);
            Assert.True(Verification.Of(game, plan.Certificate, Engine).OrThrow().Holds);
        }
    }

    [Fact]
    public void Thirty_whole_guards_hold_the_harbour_to_its_known_loss()
    {
        var plan = AutoSolver.Solve(Harbour.WithBudget(30).WithUnit(1), Engine, new()).Checked();
        Close(47.277975, plan.Loss);
        Assert.True(plan.IsOptimal);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(0.5)]
    public void Annealing_keeps_the_rules_and_beats_patching(double? unit)
    {
        var drawn = RandomGames.Create(130, 220, seed: 3);
        var targets = drawn.Targets.Select(
            (target, u) => target with { MinResource = u % 20 == 0 ? 1 : 0, MaxResource = u % 3 == 0 ? 2 : null }
        );
        var game = Prelude.Game(0, targets, drawn.Edges).WithBudgetShare(0.08).WithUnit(unit);
        var spared = game.Targets.Select(
            (target, u) => game.Posts.Rest.CanDefend(u) ? target : target with { Value = 1 }
        );
        game = Prelude.Game(game.Budget, spared, game.Edges).WithUnit(unit);

        var auto = AutoSolver.Solve(game, Engine, new() { Effort = 0.06 }).Checked();
        var patching = PatchingSolver.Solve(game, Engine, new()).Checked();
        Assert.True(auto.Loss < 0.98 * patching.Loss, $"{auto} against {patching}");
        Assert.True(Verification.Of(game, auto.Certificate, Engine).OrThrow().Holds);
    }

    [Fact]
    public void Tenths_are_written_as_tenths()
    {
        var plan = PureSolver.Solve(GameOf(0.75, (2, 0.25), (1, 0.35)).WithUnit(0.1), Engine, new()).Checked();
        Assert.Equal([("t0", 0.3), ("t1", 0.4)], plan.Strategy.Strategies[0].Allocation);
    }

    [Fact]
    public void An_allocation_by_hand_must_keep_the_rules()
    {
        var game = Prelude.Game(5, new Target("a", 1, 2) { MinResource = 1, MaxResource = 3 }).WithUnit(1);
        Assert.EndsWith("whose min_resource is 1", ErrorOf(PureStrategy.Create(game, [0])), StringComparison.Ordinal);
        Assert.EndsWith("whose max_resource is 3", ErrorOf(PureStrategy.Create(game, [4])), StringComparison.Ordinal);
        Assert.EndsWith(
            "no multiple of the unit 1",
            ErrorOf(PureStrategy.Create(game, [1.5])),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_least_budget_in_whole_units_is_whole()
    {
        // Two targets of threshold 1.5 need 2 each. Only a budget of 4 defends both, and 2 halves the loss.
        var game = GameOf(0, (1, 1.5), (1, 1.5)).WithUnit(1);
        Assert.Equal((4, 4), Least(0.4));
        Assert.Equal((2, 2), Least(0.5));

        (double, double) Least(double loss)
        {
            var least = BudgetSweep.Least(game, loss, AutoSolver.Solve, Engine, new()).OrThrow();
            return (least.Budget, least.LowerBound);
        }
    }
}
