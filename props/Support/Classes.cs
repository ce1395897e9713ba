namespace SecurityGames.Props;

/// <summary>The classes of cases whose shares a property reports.</summary>
public static class Classes
{
    public static Property Classify(this Property claim, Game game) =>
        claim
            .Classify(game.IsIsolated, "isolated")
            .Classify(!game.IsIsolated, "sharing")
            .Classify(game.Thresholds.Max() > game.Budget, "θmax > R");

    public static Property Classify(this Property claim, RoundingProblem problem)
    {
        var hasEqualThresholds = problem.Thresholds.Distinct().Count() == 1;
        return claim
            .Classify(hasEqualThresholds, "equal thresholds")
            .Classify(!hasEqualThresholds, "unequal thresholds")
            .Classify(problem.Coverage.Any(f => f == 1), "some f is 1");
    }
}
