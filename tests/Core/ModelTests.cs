namespace SecurityGames.Tests;

public class ModelTests
{
    private static readonly Game Path = GameValidation.Build(
        4,
        [new("a", 2, 3), new("b", 6, 2), new("c", 1, 1)],
        [new("a", "b", 0.5), new("b", "c", 0.25)]
    );

    [Fact]
    public void Validation_reports_every_error_together()
    {
        var errors = Game.Create(
                -1,
                [new("a", double.NaN, 1), new("a", 1, -2), new(" ", 1, 1), new("b", 1, 1)],
                [new("a", "z", 1), new("a", "b", 0.5), new("b", "a", 0.6), new("a", "b", double.PositiveInfinity)]
            )
            .FailToSeq()
            .Select(error => error.Message)
            .ToList();
        string[] expected =
        [
            "the budget is -1",
            "the value of 'a' is NaN",
            "'a' is used twice",
            "the threshold of 'a' is -2",
            "target 3 has no id",
            "'z', which is no target",
            "is ∞",
            "two weights, 0.5 and 0.6",
        ];
        Assert.Equal(expected.Length, errors.Count);
        Assert.All(expected, text => Assert.Contains(errors, error => error.Contains(text, StringComparison.Ordinal)));
    }

    [Fact]
    public void Power_status_and_losses_follow_the_definitions()
    {
        var strategy = PureStrategy.Create(Path, [2, 2, 0]).OrThrow();
        Assert.Equal([3, 3, 0.5], Defence.Power(Path, strategy));
        Assert.Equal([true, true, false], Defence.Status(Path, strategy));
        Assert.Equal(1, Defence.Loss(Path, strategy));
        Assert.Equal(0.5, Defence.FractionalLoss(Path, strategy));

        var mixed = MixedStrategy
            .Create(Path, [(0.75, strategy), (0.25, PureStrategy.Create(Path, [0, 0, 1]).OrThrow())])
            .OrThrow();
        Assert.Equal([0.75, 0.75, 0.25], Defence.Coverage(Path, mixed));
        Assert.Equal(1.5, Defence.Loss(Path, mixed));
    }

    [Fact]
    public void Infeasible_strategies_are_refused()
    {
        Assert.Contains("the budget is 4", ErrorOf(PureStrategy.Create(Path, [3, 2, 0])), StringComparison.Ordinal);
        Assert.Contains("not negative", ErrorOf(PureStrategy.Create(Path, [-1, 2, 0])), StringComparison.Ordinal);
        Assert.Contains("3 targets", ErrorOf(PureStrategy.Create(Path, [1])), StringComparison.Ordinal);
        Assert.Contains(
            "sum to 0.5",
            ErrorOf(MixedStrategy.Create(Path, [(0.5, PureStrategy.Nothing(Path))])),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "other targets",
            ErrorOf(MixedStrategy.Create(Path, [(1, PureStrategy.Nothing(Harbour))])),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Games_and_plans_compare_by_value()
    {
        Assert.Equal(
            Path,
            GameValidation.Build(
                4,
                [.. Path.Targets],
                [new("c", "b", 0.25), new("b", "a", 0.5), new("a", "b", 0.5), new("c", "c", 1)]
            )
        );
        Assert.NotEqual(Path, Path.WithoutEdges());
        var first = PatchingSolver.Solve(Harbour, Engine, new()).Checked();
        var second = PatchingSolver.Solve(Harbour, Engine, new()).Checked();
        Assert.Equal(first, second);
        Assert.Equal(first.GetHashCode(), second.GetHashCode());
    }
}
