namespace SecurityGames.Tests;

/// <summary>The paper's definitions on dictionaries, sharing no code with the library's evaluation.</summary>
public static class Naive
{
    public static Dictionary<string, double> Coverage(
        Game game,
        IEnumerable<(double Probability, Dictionary<string, double> Resources)> plan
    )
    {
        var coverage = game.Targets.ToDictionary(target => target.Id, _ => 0.0);
        var total = 0.0;
        foreach (var (probability, resources) in plan)
        {
            Assert.InRange(probability, 0, 1);
            Assert.All(resources.Values, amount => Assert.True(amount >= 0));
            Assert.True(resources.Values.Sum() <= game.Budget * (1 + 1e-9), "a strategy is over budget");
            foreach (var target in game.Targets)
            {
                var amount = resources.GetValueOrDefault(target.Id);
                Assert.InRange(amount, target.MinResource - 1e-9, (target.MaxResource ?? amount) + 1e-9);
                if (game.Unit is { } unit)
                    Assert.Equal(0, Math.IEEERemainder(amount, unit), 1e-9);
            }

            total += probability;

            var power = game.Targets.ToDictionary(
                target => target.Id,
                target => resources.GetValueOrDefault(target.Id)
            );
            foreach (var edge in game.Edges)
            {
                power[edge.Source] += edge.Weight * resources.GetValueOrDefault(edge.Target);
                power[edge.Target] += edge.Weight * resources.GetValueOrDefault(edge.Source);
            }
            foreach (var target in game.Targets.Where(target => power[target.Id] >= target.Threshold * (1 - 1e-9)))
                coverage[target.Id] += probability;
        }
        Assert.Equal(1, total, 1e-9);
        return coverage;
    }

    public static double Loss(Game game, Dictionary<string, double> coverage) =>
        game.Targets.Max(target => target.Value * (1 - coverage[target.Id]));

    /// <summary>Asserts that the plan is feasible and that its figures follow from its allocations.</summary>
    public static Plan Checked(this LanguageExt.Fin<Plan> result)
    {
        var plan = result.OrThrow();
        var coverage = Coverage(
            plan.Game,
            plan.Strategy.Strategies.Select(
                (strategy, k) =>
                    (
                        plan.Strategy.Probabilities[k],
                        strategy.Allocation.ToDictionary(entry => entry.Target, entry => entry.Resource)
                    )
            )
        );
        Assert.All(plan.Game.Ids.Index(), id => Assert.Equal(coverage[id.Item], plan.Coverage[id.Index], 1e-9));
        Assert.Equal(Loss(plan.Game, coverage), plan.Loss, 1e-9 * plan.Game.Values.Max());
        Assert.Equal(1, plan.Certificate.Attack.Sum(), 1e-9);
        Assert.True(
            plan.Certificate.Bound <= (plan.Loss * (1 + 1e-7)) + 1e-12,
            $"the bound {plan.Certificate.Bound} is above the loss {plan.Loss}"
        );
        return plan;
    }
}
