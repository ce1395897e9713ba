namespace SecurityGames;

/// <summary>One page for someone who must act on a plan. Its size is bounded, whatever the game's.</summary>
internal static class PlanReport
{
    private const int MostTargets = 60;
    private const int MostStrategies = 40;
    private const int MostBars = 40;
    private const int CurvePoints = 200;

    public static Output OutputFor(Plan plan, string path) =>
        Page.OutputFor(path, "Defence plan", () =>
            [Html.Of($"<h1>Defence plan</h1>\n"), .. Blocks(plan).Select(Page.Of)]
        );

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
            "Before each period, draw one strategy at random with these odds and keep the draw secret. 'secgames sample' does that from a saved plan."
        );
        yield return PlanView.Strategies(plan.Strategy, MostStrategies, game.Count <= 200 ? 200 : 5);

        yield return new Block.Heading("Coverage and exposure");
        var losses = Defence.LossesAt(game, plan.Coverage.Raw);
        var byValue = Arrays.Descending(Enumerable.Range(0, game.Count), u => game.Values[u]);
        if (game.Count <= MostBars)
        {
            yield return new Block.Picture(
                new(
                    "Value, and the loss left by the plan",
                    "",
                    "expected loss (orange) within value (blue)",
                    [
                        new("value", [.. byValue.Select((u, i) => ((double)i, game.Values[u]))]),
                        new("expected loss", [.. byValue.Select((u, i) => ((double)i, losses[u]))]),
                    ]
                )
                {
                    Categories = [.. byValue.Select(u => game.Ids[u])],
                }
            );
        }
        else
        {
            var groups = byValue
                .Chunk(1 + ((game.Count - 1) / CurvePoints))
                .Select((group, i) => (Rank: 1.0 + (i * (1 + ((game.Count - 1) / CurvePoints))), Targets: group))
                .ToList();
            yield return new Block.Picture(
                new(
                    "Exposure",
                    "targets, most valuable first",
                    "loss",
                    [
                        Curve("value", group => game.Values[group[0]]),
                        Curve("worst expected loss", group => group.Max(u => losses[u])),
                    ]
                )
            );
            yield return new Block.Picture(
                new(
                    "Coverage",
                    "targets, most valuable first",
                    "mean % of the time defended",
                    [Curve("coverage", group => 100 * group.Average(u => plan.Coverage[u]))]
                )
            );

            Series Curve(string name, Func<int[], double> height) =>
                new(name, [.. groups.Select(group => (group.Rank, height(group.Targets)))]);
        }
        yield return PlanView.Exposure(game, plan.Coverage, game.Count <= MostTargets ? MostTargets : 20, "defended");

        if (!NetworkDrawing.Suits(game))
            yield break;
        yield return new Block.Heading("The network");
        yield return new Block.NetworkMap(game, plan.Coverage);
    }
}
