namespace SecurityGames;

/// <summary>One page for someone who must act on a plan. Its size is bounded, whatever the game's.</summary>
internal static class PlanReport
{
    // A game up to these sizes has every target in the table of exposure, in each strategy, and as a bar.
    private const int AllExposedUpTo = 60;
    private const int AllFundedUpTo = 200;
    private const int AllBarsUpTo = 40;

    // A larger game shows this many instead.
    private const int MostExposed = 20;
    private const int MostFunded = 5;
    private const int CurvePoints = 200;

    private const int MostStrategies = 40;

    public static Output OutputFor(Plan plan, string path) => Page.Report(path, "Defence plan", Blocks(plan));

    private static IEnumerable<Block> Blocks(Plan plan)
    {
        var game = plan.Game;
        yield return new Block.Paragraph(
            $"{game}. The attacker is assumed to know these odds and to strike where the expected loss is highest."
        );
        yield return PlanView.Headline(plan);
        foreach (var remark in PlanView.Remarks(plan))
            yield return remark;

        yield return new Block.Heading("What to deploy");
        yield return new Block.Paragraph(
            "Before each period, draw one strategy at random with these odds and keep the draw secret. "
                + "'secgames sample' does that from a saved plan."
        );
        var funded = game.Count <= AllFundedUpTo ? AllFundedUpTo : MostFunded;
        yield return PlanView.Strategies(plan.Strategy, MostStrategies, funded);

        yield return new Block.Heading("Coverage and exposure");
        foreach (var chart in Charts(plan))
            yield return new Block.Picture(chart);
        var exposed = game.Count <= AllExposedUpTo ? AllExposedUpTo : MostExposed;
        yield return PlanView.Exposure(game, plan.Coverage, exposed, "defended");

        if (!Block.NetworkMap.Suits(game))
            yield break;
        yield return new Block.Heading("The network");
        yield return new Block.NetworkMap(game, plan.Coverage);
    }

    private static Chart[] Charts(Plan plan)
    {
        var game = plan.Game;
        var losses = Defence.LossesAt(game, plan.Coverage.Raw);
        var byValue = Arrays.Descending(Enumerable.Range(0, game.Count), u => game.Values[u]);
        return game.Count <= AllBarsUpTo ? [BarChart(game, byValue, losses)] : Curves(plan, byValue, losses);
    }

    private static Chart BarChart(Game game, int[] byValue, double[] losses)
    {
        const string Title = "Value, and the loss left by the plan";
        const string Quantity = "expected loss (orange) within value (blue)";
        ValueArray<Series> series = [Bars("value", u => game.Values[u]), Bars("expected loss", u => losses[u])];
        return new(Title, "", Quantity, series) { Categories = [.. byValue.Select(u => game.Ids[u])] };

        Series Bars(string name, Func<int, double> length) =>
            new(name, [.. byValue.Select((u, i) => ((double)i, length(u)))]);
    }

    /// <summary>Each point stands for a run of targets of about the same value.</summary>
    private static Chart[] Curves(Plan plan, int[] byValue, double[] losses)
    {
        const string Ranks = "targets, most valuable first";
        var runLength = 1 + ((byValue.Length - 1) / CurvePoints);
        var runs = byValue.Chunk(runLength).ToList();
        var value = Curve("value", run => plan.Game.Values[run[0]]);
        var loss = Curve("worst expected loss", run => run.Max(u => losses[u]));
        var coverage = Curve("coverage", run => 100 * run.Average(u => plan.Coverage[u]));
        return
        [
            new("Exposure", Ranks, "loss", [value, loss]),
            new("Coverage", Ranks, "mean % of the time defended", [coverage]),
        ];

        Series Curve(string name, Func<int[], double> height) =>
            new(name, [.. runs.Select((run, i) => (1.0 + (i * runLength), height(run)))]);
    }
}
