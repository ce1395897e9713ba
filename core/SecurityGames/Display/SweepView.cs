namespace SecurityGames;

/// <summary>Loss against budget.</summary>
internal static class SweepView
{
    private const int BarLength = 30;

    public static IEnumerable<Block> Of(ValueArray<Plan> plans)
    {
        var least = Math.Min(0, plans.Min(plan => plan.Loss));
        var worst = plans.Max(plan => plan.Loss);
        string[] columns = ["budget", "loss", "lower bound", "best fixed", "strategies", ""];
        var table = new Block.Grid(columns, [.. plans.Select(plan => Row(plan, least, worst))]) { LastIsSketch = true };
        return [table, new Block.Picture(ChartOf(plans), RepeatsTable: true)];
    }

    public static Chart ChartOf(ValueArray<Plan> plans)
    {
        var mixed = Curve("plan", plan => plan.Loss);
        var pure = Curve("best fixed allocation", plan => plan.PureLoss);
        var bound = Curve("lower bound", plan => plan.LowerBound, SeriesStyle.Dashed);
        return new(
            "Loss against budget",
            "budget",
            PlanView.LossLabel(plans[0].Game).ToLowerInvariant(),
            [mixed, pure, bound]
        );

        Series Curve(string name, Func<Plan, double> height, SeriesStyle style = SeriesStyle.Line) =>
            new(name, [.. plans.Select(plan => (plan.Game.Budget, height(plan)))], style);
    }

    private static string[] Row(Plan plan, double least, double worst)
    {
        double[] amounts = [plan.Game.Budget, plan.Loss, plan.LowerBound, plan.PureLoss];
        var bar = new string(
            '▇',
            worst > least ? (int)Math.Round(BarLength * (plan.Loss - least) / (worst - least)) : 0
        );
        return [.. amounts.Select(Words.Of), Words.Count(plan.Support), bar];
    }
}
