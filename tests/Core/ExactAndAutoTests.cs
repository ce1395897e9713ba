namespace SecurityGames.Tests;

public class ExactAndAutoTests
{
    [Theory]
    [MemberData(nameof(KnownNames), MemberType = typeof(Fixtures))]
    public void Both_prove_the_mixed_optimum_of_an_independent_solver(string name)
    {
        foreach (var solver in new GameSolver[] { ExactSolver.Solve, AutoSolver.Solve })
        {
            var plan = solver(Known[name].Game, Engine, new()).Checked();
            Close(Known[name].Mixed, plan.Loss);
            Assert.True(plan.IsOptimal);
            Assert.True(Verification.Of(plan.Game, plan.Certificate, Engine).OrThrow().Holds);
        }
    }

    [Theory]
    [InlineData(false, 5, 0.025)]
    [InlineData(false, 10, 0.003)]
    [InlineData(false, 30, 0.0003)]
    [InlineData(true, 5, 0.04)]
    [InlineData(true, 30, 0.0005)]
    public void A_few_strategies_come_close_to_the_fractional_optimum(bool realValues, int support, double excess)
    {
        var random = new Random(5);
        var game = GameOf(
            1100,
            [
                .. Enumerable
                    .Range(0, 1000)
                    .Select(_ =>
                        (realValues ? 1 + (8 * random.NextDouble()) : random.Next(1, 10), 1 + (9 * random.NextDouble()))
                    ),
            ]
        );
        var plan = AutoSolver.Solve(game, Engine, new() { Support = support }).Checked();
        Assert.InRange(plan.Loss / FractionalOptimum.Solve(game, Engine, new()).OrThrow().Loss, 1, 1 + excess);
        Assert.InRange(plan.Support, 1, support);
    }

    [Fact]
    public void With_sharing_auto_narrows_the_gap_from_both_sides()
    {
        var game = RandomGames.Create(150, 400, seed: 2).WithBudgetShare(0.1);
        var auto = AutoSolver.Solve(game, Engine, new() { Support = 16 }).Checked();
        var patching = PatchingSolver.Solve(game, Engine, new() { Support = 16 }).Checked();
        Assert.True(auto.Loss < 0.97 * patching.Loss, $"{auto} against {patching}");
        Assert.True(auto.LowerBound > 1.01 * patching.LowerBound, $"{auto} against {patching}");
        Assert.True(Verification.Of(game, auto.Certificate, Engine).OrThrow().Holds);
    }

    [Fact]
    public void The_first_order_cover_brackets_the_simplex_one()
    {
        var game = RandomGames.Create(400, 1500, seed: 4);
        using CoverProgram simplex = new(game, Engine, precise: true),
            firstOrder = new(game, Engine, precise: false, firstOrder: true);
        var least = simplex.Cheapest(game.Thresholds.Raw, null, default)!.Cost;
        var cover = firstOrder.Cheapest(game.Thresholds.Raw, null, default)!;
        Assert.InRange(cover.Cost / least, 1 - 1e-9, 1.01);
        Assert.InRange(cover.Prices.Select((price, u) => price * game.Thresholds[u]).Sum() / least, 0.99, 1 + 1e-9);
        Assert.All(Defence.Status(game, PureStrategy.Of(game, cover.Resources)), Assert.True);
    }

    [Fact]
    public void One_solvers_strategies_feed_another()
    {
        var exact = ExactSolver.Solve(Harbour, Engine, new()).Checked();
        Close(
            exact.Loss,
            PatchingSolver
                .Solve(Harbour, Engine, new() { Start = [.. exact.Strategy.Strategies], Support = exact.Support + 1 })
                .Checked()
                .Loss
        );
        Assert.Contains(
            "the budget is 20",
            ErrorOf(AutoSolver.Solve(Harbour.WithBudget(20), Engine, new() { Start = [.. exact.Strategy.Strategies] })),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_same_seed_gives_the_same_proof()
    {
        var game = RandomGames.Create(26, 40, seed: 1);
        Assert.Equal(
            ExactSolver.Solve(game, Engine, new()).Checked(),
            ExactSolver.Solve(game, Engine, new()).Checked()
        );
    }
}
