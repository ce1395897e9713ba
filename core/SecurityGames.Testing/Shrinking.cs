using Fractions;

namespace SecurityGames.Testing;

/// <summary>The valid inputs one step simpler than a given one. Each step makes something smaller, so shrinking ends.</summary>
internal static class Shrinking
{
    public static IEnumerable<Game> Smaller(Game game)
    {
        var (targets, edges) = (game.Targets.ToArray(), game.Edges.ToArray());
        var fewerTargets =
            from gone in targets
            from budget in new[]
            {
                game.Budget,
                Math.Round(game.Budget - gone.Threshold, 6),
                Math.Round(game.Budget / 2, 1),
            }
            select Game.Create(
                budget,
                targets.Where(target => target != gone),
                edges.Where(edge => edge.Source != gone.Id && edge.Target != gone.Id)
            );
        var fewerEdges = edges.Select(gone => Game.Create(game.Budget, targets, edges.Where(edge => edge != gone)));
        var lessBudget = Simpler(game.Budget).Select(budget => Game.Create(budget, targets, edges));
        var simplerTargets =
            from old in targets
            from simpler in Simpler(old.Value)
                .Select(value => old with { Value = value })
                .Concat(Simpler(old.Threshold).Select(threshold => old with { Threshold = threshold }))
            select Game.Create(game.Budget, targets.Select(target => target == old ? simpler : target), edges);
        return fewerTargets
            .Concat(fewerEdges)
            .Concat(lessBudget)
            .Concat(simplerTargets)
            .Where(result => result.IsSuccess)
            .Select(result => (Game)result);
    }

    public static IEnumerable<RoundingProblem> Smaller(RoundingProblem problem)
    {
        var (thresholds, coverage, budget) = (problem.Thresholds, problem.Coverage, problem.Budget);
        var targets = Enumerable.Range(0, thresholds.Count).ToArray();
        var fewerTargets =
            from gone in targets
            where targets.Length > 1
            from less in new[] { budget - (thresholds[gone] * coverage[gone]), budget }
            select RoundingProblem.Create(
                thresholds.Where((_, u) => u != gone),
                less,
                coverage.Where((_, u) => u != gone)
            );
        var lessCoverage = targets
            .Where(u => coverage[u] > 0)
            .Select(zeroed =>
                RoundingProblem.Create(thresholds, budget, coverage.Select((f, u) => u == zeroed ? Fraction.Zero : f))
            );
        var unitThresholds = targets
            .Where(u => thresholds[u] > 1)
            .Select(unit =>
                RoundingProblem.Create(
                    thresholds.Select((theta, u) => u == unit ? Fraction.One : theta),
                    budget,
                    coverage
                )
            );
        var lessBudget = Simpler(budget.ToDouble())
            .Select(less => RoundingProblem.Create(thresholds, (int)less, coverage));
        return fewerTargets
            .Concat(lessCoverage)
            .Concat(unitThresholds)
            .Concat(lessBudget)
            .Where(result => result.IsSucc)
            .Select(result => (RoundingProblem)result);
    }

    private static IEnumerable<double> Simpler(double number) =>
        new[] { 0, 1, Math.Floor(number / 2), Math.Ceiling(number) - 1 }
            .Where(simpler => simpler >= 0 && simpler < number)
            .Distinct();
}
