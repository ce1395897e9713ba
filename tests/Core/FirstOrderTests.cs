using SecurityGames.Lp;

namespace SecurityGames.Tests;

/// <summary>What large random networks get, tried on games whose optima are known.</summary>
[Trait("Category", "Slow")]
public class FirstOrderTests
{
    public static TheoryData<string> SharingNames => [.. Known.Keys.Where(name => !Known[name].Game.IsIsolated)];

    [Theory]
    [MemberData(nameof(SharingNames))]
    public void The_optima_are_sharpened_to_those_of_an_independent_solver(string name)
    {
        var known = Known[name];
        var fractional = FractionalOptimum.Solve(known.Game, new SimplexGivesUp(), new()).OrThrow();
        Close(known.Fractional, fractional.Loss, 1e-5);
        Assert.InRange(fractional.LowerBound, known.Fractional * (1 - 1e-5), known.Fractional * (1 + 1e-7));
        Close(known.Pure, PureSolver.Solve(known.Game, new SimplexGivesUp(), new()).Checked().Loss);
    }

    [Theory]
    [MemberData(nameof(SharingNames))]
    public void Rough_answers_still_give_a_feasible_plan_and_a_true_bound(string name)
    {
        var known = Known[name];
        var plan = PatchingSolver.Solve(known.Game, new SimplexGivesUp(), new() { Support = 6 }).Checked();
        Assert.InRange(plan.LowerBound, 0.98 * known.Fractional, known.Mixed * (1 + 1e-7));
    }

    [Theory]
    [InlineData(1 + 2e-5, true)]
    [InlineData(1 - 2e-5, false)]
    public void A_close_call_on_the_budget_is_settled(double ofLeastCost, bool defendable)
    {
        var game = RandomGames.Create(200, 1000, seed: 1);
        var r = game.Ids.ToDictionary(id => id, id => Decision.Continuous($"r{id}"));
        var power = game.Ids.ToDictionary(id => id, id => 1 * r[id]);
        foreach (var edge in game.Edges)
        {
            power[edge.Source] += edge.Weight * r[edge.Target];
            power[edge.Target] += edge.Weight * r[edge.Source];
        }
        using var simplex = Engine.Open(new());
        var least = simplex.Optimum(
            Model
                .Minimize(LinearExpression.Sum(r.Values))
                .SubjectTo("power", game.Targets, u => power[u.Id] >= u.Threshold),
            default
        )!;
        Assert.Equal(
            defendable,
            PureSolver
                .Defend(game.WithBudget(ofLeastCost * least.Objective), new SimplexGivesUp(), game.Ids)
                .OrThrow()
                .IsSome
        );
    }

    private sealed class SimplexGivesUp : ILpEngine, ISolver
    {
        public ISolver Open(SolverSettings settings) => settings.WorkLimit is null ? Engine.Open(settings) : this;

        public Solution Solve(Model model, CancellationToken cancellation = default) => new Solution.Stopped();

        public void Dispose() { }
    }
}
