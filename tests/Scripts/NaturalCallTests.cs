using SecurityGames.Lp;
using SecurityGames.Testing;
using static SecurityGames.Prelude;

namespace SecurityGames.Tests;

/// <summary>
/// What a newcomer would type, on the paper's Example 2: values 2, 2, 1, thresholds 3, 3, 1, budget 4.
/// </summary>
public class NaturalCallTests
{
    private static readonly Game Example = Example2();

    [Fact]
    public void An_allocation_is_made_by_name_and_scored_like_any_strategy()
    {
        var posting = Allocate(Example, ("c", 1), ("a", 3));
        Assert.Equal([3, 0, 1], posting.Resources);
        Assert.Equal(3, posting["a"]);
        Assert.Equal([1, 0, 1], Coverage(Example, posting));
        Assert.Equal([0, 2, 0], Losses(Example, posting));
        Assert.Equal(posting, Allocate(Example, posting.Allocation));

        var plan = PlanOf(Example, posting, name: "today");
        Assert.Equal(("today", 2), (plan.Provenance.Method, Loss(Example, plan)));
        Assert.Contains(
            "'d'",
            Assert.Throws<SecurityGamesException>(() => Allocate(Example, ("d", 1))).Message,
            StringComparison.Ordinal
        );
        Assert.Throws<SecurityGamesException>(() => Allocate(Example, ("a", 1), ("a", 2)));
    }

    [Fact]
    public void A_random_game_takes_a_budget_and_is_otherwise_the_same()
    {
        Assert.Equal(RandomGame(10).WithBudget(5), RandomGame(10, budget: 5));
        Assert.Equal(RandomGameOn(Example, seed: 3).WithBudget(5), RandomGameOn(Example, seed: 3, budget: 5));
    }

    [Fact]
    public void A_verdict_counts_non_trivial_cases_only_when_told_what_they_are()
    {
        var problems = Generators.RoundingProblems();
        var plain = Conjecture.Test(problems, problem => RoundingSteps(problem).Count() >= 0, cases: 20);
        var told = Conjecture.Test(problems, problem => problem.Budget >= 0, cases: 20, nonTrivial: _ => false);
        Assert.StartsWith("held in 20 cases (", plain.ToString(), StringComparison.Ordinal);
        Assert.StartsWith("held in 20 cases, 0 of them non-trivial", told.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void An_infeasible_model_names_just_the_constraints_that_conflict()
    {
        var (x, y) = (Continuous("x"), Continuous("y"));
        var loose = Minimize(x)
            .SubjectTo("wide", Enumerable.Range(0, 40), i => x + y <= 100 + i)
            .SubjectTo("sum", x + y >= 5);
        Assert.Empty(Conflicts(loose));
        Assert.Equal(
            ["sum", "x", "y"],
            Conflicts(loose.SubjectTo("x", x <= 1).SubjectTo("idle", x - y <= 9).SubjectTo("y", y <= 2))
        );
        Assert.Equal(["below"], Conflicts(loose.SubjectTo("below", x <= -1)));
    }

    [Fact]
    public void A_first_order_answer_claims_no_bound()
    {
        var x = Continuous("x");
        using var solver = OpenSolver(new() { Algorithm = LpAlgorithm.FirstOrder });
        var least = Assert.IsType<Solution.Optimal>(solver.Solve(Minimize(x).SubjectTo("floor", 3 * x >= 1)));
        var most = Assert.IsType<Solution.Optimal>(solver.Solve(Maximize(x).SubjectTo("ceiling", 3 * x <= 1)));
        Assert.Equal((double.NegativeInfinity, double.PositiveInfinity), (least.Bound, most.Bound));
    }
}
