namespace SecurityGames;

/// <summary>The construction as text and tables.</summary>
internal static class StepView
{
    public static IEnumerable<Block> Of(Construction construction)
    {
        var steps = construction.ToList();
        var mix = new ExactMix(construction.Problem, [.. steps.SelectMany(step => step.Added)]);
        return
        [
            new Block.Paragraph(construction.Problem.ToString()),
            .. steps.SelectMany(Of),
            new Block.Heading("Done"),
            new Block.Paragraph(Conclusion(mix)),
            Strategies(mix),
        ];
    }

    public static IEnumerable<Block> Of(RoundingStep step)
    {
        var (problem, top, zero) = (step.Problem, step.VMax, step.VZero);
        yield return new Block.Heading($"Step {step.Number}, Phase {step.Phase}");
        yield return new Block.Paragraph(step.Explanation);
        yield return new Block.Grid(
            ["target", "θ", "residual", "in", "after"],
            [
                .. problem.Ids.Select(
                    (id, u) =>
                        new[]
                        {
                            id,
                            $"{problem.Thresholds[u]}",
                            $"{step.Before[u]}",
                            top.Contains(u) ? "V_max"
                            : zero.Contains(u) ? "V_0"
                            : "",
                            $"{step.After[u]}",
                        }
                ),
            ]
        );
        var discarded = (step.Walk?.LeadIn ?? []).Select(arc => Row(problem, "discarded", arc.Targets));
        yield return new Block.Grid(
            ["probability", "defends", "spends"],
            [.. discarded, .. step.Added.Select(added => Row(problem, $"{added.Probability}", added.Targets))]
        );
    }

    public static Block.Grid Strategies(ExactMix mix) =>
        new(
            ["probability", "defends", "spends"],
            [
                .. (mix.Idle > 0 ? [.. mix.Strategies, new([], mix.Idle)] : mix.Strategies).Select(strategy =>
                    Row(mix.Problem, $"{strategy.Probability}", strategy.Targets)
                ),
            ]
        );

    public static string Conclusion(ExactMix mix) =>
        $"Every target is now defended with exactly its probability f. That took {Words.Count(mix.Strategies.Count, "strategy", "strategies")}, "
        + $"whose probabilities sum to {1 - mix.Idle}{(mix.Idle > 0 ? $"; the empty strategy takes the other {mix.Idle}" : "")}.";

    private static string[] Row(RoundingProblem problem, string probability, ValueArray<int> targets) =>
        [probability, problem.Name(targets), $"{problem.Cost(targets)}"];
}
