namespace SecurityGames;

/// <summary>What a planner asks of a plan: how bad can it get, how sure is that, where, and what to deploy.</summary>
internal static class PlanView
{
    private const int MostExposed = 8;
    private const int MostStrategies = 30;

    public static IEnumerable<Block> Summary(Plan plan) =>
        [
            Headline(plan),
            .. Remarks(plan),
            new Block.Heading("Most exposed targets"),
            Exposure(plan.Game, plan.Coverage, plan.Game.Count <= 12 ? 12 : MostExposed, "defended"),
            new Block.Heading("What to deploy (draw one afresh each time, with these odds)"),
            Strategies(plan.Strategy, MostStrategies, plan.Game.Count <= 60 ? 60 : 6),
        ];

    public static IEnumerable<Block> Summary(FractionalOptimum optimum) =>
        [
            new Block.Figures(
                new Figure(
                    "Fractional loss",
                    Words.Of(optimum.Loss),
                    optimum.IsProven ? "OPT_f" : $"OPT_f is at least {Words.Of(optimum.LowerBound)}"
                )
            ),
            new Block.Paragraph(
                "This is a bound and no deployable plan: it pretends that part of a threshold stops that part of an attack."
            ),
            .. optimum.StoppedEarly
                ? [new Block.Paragraph("Stopped early: this is the best found so far.")]
                : Array.Empty<Block>(),
            new Block.Heading("Most exposed targets"),
            Exposure(optimum.Game, optimum.Coverage, MostExposed, "threshold met"),
        ];

    public static Block.Figures Headline(Plan plan) =>
        new(
            new(
                "Worst expected loss",
                Words.Of(plan.Loss),
                $"{plan.Provenance.Method}, {Words.Count(plan.Support, "strategy", "strategies")}"
            ),
            new("Best fixed allocation", Words.Of(plan.PureLoss), Comparison(plan)),
            new(
                "Proven lower bound",
                Words.Of(plan.LowerBound),
                plan.IsOptimal ? "this plan is optimal" : $"no plan is more than {Words.Percent(plan.Gap)} better"
            )
        );

    public static IEnumerable<Block> Remarks(Plan plan) =>
        (
            plan.Provenance.StoppedEarly
                ? ["Stopped early: this is the best plan found so far.", .. plan.Provenance.Notes]
                : plan.Provenance.Notes
        ).Select(note => new Block.Paragraph(note));

    public static Block.Grid Exposure(Game game, ValueArray<double> coverage, int most, string coverageHeader)
    {
        var losses = Defence.LossesAt(game, coverage.Raw);
        var scale = losses.Max() is > 0 and var worst ? 1e8 / worst : 0;
        var exposed = Enumerable
            .Range(0, game.Count)
            .OrderBy(u => new Rank(Math.Round(losses[u] * scale), game.Values[u], u))
            .Take(most);
        return new(
            ["target", "value", "threshold", coverageHeader, "expected loss"],
            [
                .. exposed.Select(u =>
                    new[]
                    {
                        game.Ids[u],
                        Words.Of(game.Values[u]),
                        Words.Of(game.Thresholds[u]),
                        Words.Percent(coverage[u]),
                        Words.Of(losses[u]),
                    }
                ),
            ],
            Math.Max(0, game.Count - most)
        );
    }

    public static Block.Grid Strategies(MixedStrategy mixed, int most, int mostTargets) =>
        new(
            ["strategy", "odds", "spends", "resource to"],
            [
                .. Enumerable
                    .Range(0, mixed.Support)
                    .OrderBy(k => -mixed.Probabilities[k])
                    .Take(most)
                    .Select(k => (Index: k, Strategy: mixed.Strategies[k]))
                    .Select(row =>
                        new[]
                        {
                            Words.Of(row.Index + 1),
                            Words.Percent(mixed.Probabilities[row.Index]),
                            Words.Of(row.Strategy.Total),
                            row.Strategy.Describe(mostTargets),
                        }
                    ),
            ],
            Math.Max(0, mixed.Support - most)
        );

    private static string Comparison(Plan plan) =>
        Tolerance.Meets(plan.PureLoss, plan.Loss) && Tolerance.Meets(plan.Loss, plan.PureLoss) ? "the same as this plan"
        : plan.Loss < plan.PureLoss ? $"this plan loses {Words.Percent(1 - (plan.Loss / plan.PureLoss))} less"
        : "better than this plan";
}
