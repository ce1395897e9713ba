namespace SecurityGames;

/// <summary>Loss against budget.</summary>
internal static class SweepView
{
    private const int BarLength = 30;

    public static IEnumerable<Block> Of(ValueArray<Plan> plans)
    {
        var worst = plans.Max(plan => plan.Loss);
        return
        [
            new Block.Grid(
                ["budget", "loss", "lower bound", "best fixed", "strategies", ""],
                [
                    .. plans.Select(plan =>
                        new[]
                        {
                            Words.Of(plan.Game.Budget),
                            Words.Of(plan.Loss),
                            Words.Of(plan.LowerBound),
                            Words.Of(plan.PureLoss),
                            Words.Count(plan.Support),
                            new string('▇', worst > 0 ? (int)Math.Round(BarLength * plan.Loss / worst) : 0),
                        }
                    ),
                ]
            )
            {
                LastIsSketch = true,
            },
            new Block.Picture(ChartOf(plans), RepeatsTable: true),
        ];
    }

    public static Chart ChartOf(ValueArray<Plan> plans) =>
        new(
            "Loss against budget",
            "budget",
            "worst expected loss",
            [
                new("plan", [.. plans.Select(plan => (plan.Game.Budget, plan.Loss))]),
                new("best fixed allocation", [.. plans.Select(plan => (plan.Game.Budget, plan.PureLoss))]),
                new("lower bound", [.. plans.Select(plan => (plan.Game.Budget, plan.LowerBound))], SeriesStyle.Dashed),
            ]
        );
}
