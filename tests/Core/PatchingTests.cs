namespace SecurityGames.Tests;

public class PatchingTests
{
    [Theory]
    [InlineData(0.001)]
    [InlineData(0.2)]
    [InlineData(0.9)]
    public void MaxTop_on_a_large_game_is_the_prefix_that_sorting_gives(double share)
    {
        var random = new Random(1);
        var game = GameOf(
                0,
                [.. Enumerable.Range(0, 30_000).Select(_ => (1.0, Math.Min(100, 1 / (1 - random.NextDouble()))))]
            )
            .WithBudgetShare(share);
        var priorities = game.Ids.Select(_ => (double)random.Next(50)).ToArray();
        var spent = 0.0;
        var prefix = Enumerable
            .Range(0, priorities.Length)
            .OrderByDescending(u => priorities[u])
            .TakeWhile(u => (spent += game.Thresholds[u]) <= game.Budget);
        Assert.Equal(
            prefix.Order().Select(u => game.Ids[u]),
            PatchingSolver.SharedMaxTop(game, Engine, priorities).OrThrow().Targets
        );
    }

    [Theory]
    [MemberData(nameof(KnownNames), MemberType = typeof(Fixtures))]
    public void Patching_lies_between_the_mixed_and_pure_optima(string name)
    {
        var known = Known[name];
        var plan = PatchingSolver.Solve(known.Game, Engine, new() { Support = 6 }).Checked();
        Assert.InRange(plan.Loss, known.Mixed * (1 - 1e-6), known.Pure * (1 + 1e-6));
        Assert.InRange(plan.Support, 1, 6);
        Close(known.Pure, plan.PureLoss);
    }

    [Fact]
    public void The_steps_start_at_the_pure_optimum_and_end_at_the_plan()
    {
        var steps = PatchingSolver
            .Steps(Harbour, Engine, new() { Support = 8 })
            .Select(step => step.Map(s => s.Plan).Checked())
            .ToList();
        Assert.Equal(8, steps.Count);
        Assert.Equal(PureSolver.Solve(Harbour, Engine, new()).Checked().Loss, steps[0].Loss);
        Assert.Equal(PatchingSolver.Solve(Harbour, Engine, new() { Support = 8 }).Checked(), steps[^1]);
        Assert.True(Assert.Single(PatchingSolver.Steps(Harbour, Engine, new() { Support = 0 })).IsFail);
    }

    [Fact]
    public void The_subroutines_solve_Example_1_by_hand()
    {
        var game = Known["paper-example-1"].Game;
        var (targets, first) = PatchingSolver.SharedMaxTop(game, Engine, game.Values).OrThrow();
        Assert.Equal(["t1", "t2"], targets);

        var second = PatchingSolver.FindR(game, Engine, [first], [1, 0, 3, 0]).OrThrow().Single();
        Assert.Equal([true, false, true, false], Defence.Status(game, second));
        Close(1.5, Defence.Loss(game, PatchingSolver.ProbLP(game, Engine, [first, second]).OrThrow()));
        Close(
            1,
            Defence.Loss(
                game,
                PatchingSolver
                    .ProbLP(game, Engine, [first, second, PureStrategy.Create(game, [0, 1, 1, 0]).OrThrow()])
                    .OrThrow()
            )
        );
    }

    [Fact]
    public void A_solver_that_is_stopped_at_once_still_returns_a_sound_plan()
    {
        var plan = PatchingSolver.Solve(Harbour, Engine, new() { Stop = new(canceled: true) }).Checked();
        Assert.True(plan.Provenance.StoppedEarly);
        Assert.False(plan.IsOptimal);
    }
}
