namespace SecurityGames;

/// <summary>The construction as text and tables.</summary>
internal static class StepView
{
    private static readonly string[] StrategyColumns = ["probability", "defends", "spends"];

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
        yield return new Block.Heading($"Step {step.Number}, Phase {step.Phase}");
        yield return new Block.Paragraph(step.Explanation);
        yield return Residuals(step);

        var leadIn = step.Walk?.LeadIn ?? [];
        var discarded = leadIn.Select(arc => Row(step.Problem, "discarded", arc.Targets));
        var added = step.Added.Select(set => Row(step.Problem, $"{set.Probability}", set.Targets));
        yield return new Block.Grid(StrategyColumns, [.. discarded, .. added]);
    }

    public static Block.Grid Strategies(ExactMix mix)
    {
        var sets = mix.Idle > 0 ? [.. mix.Strategies, new([], mix.Idle)] : mix.Strategies;
        return new(StrategyColumns, [.. sets.Select(set => Row(mix.Problem, $"{set.Probability}", set.Targets))]);
    }

    public static string Conclusion(ExactMix mix)
    {
        var strategies = Words.Count(mix.Strategies.Count, "strategy", "strategies");
        var rest = mix.Idle > 0 ? $"; the empty strategy takes the other {mix.Idle}" : "";
        return "Every target is now defended with exactly its probability f. "
            + $"That took {strategies}, whose probabilities sum to {1 - mix.Idle}{rest}.";
    }

    /// <summary>The name of the set that holds a target, if either does.</summary>
    public static string SetOf(int u, ValueArray<int> vMax, ValueArray<int> vZero)
    {
        if (vMax.Contains(u))
            return "V_max";
        return vZero.Contains(u) ? "V_0" : "";
    }

    private static Block.Grid Residuals(RoundingStep step)
    {
        var problem = step.Problem;
        var vMax = step.VMax;
        var vZero = step.VZero;
        return new(["target", "θ", "residual", "in", "after"], [.. problem.Ids.Select(Residual)]);

        string[] Residual(string id, int u) =>
            [id, $"{problem.Thresholds[u]}", $"{step.Before[u]}", SetOf(u, vMax, vZero), $"{step.After[u]}"];
    }

    private static string[] Row(RoundingProblem problem, string probability, ValueArray<int> targets) =>
        [probability, problem.Name(targets), $"{problem.Cost(targets)}"];
}
