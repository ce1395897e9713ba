using SecurityGames.Lp;
using static SecurityGames.Lp.LinearExpression;

namespace SecurityGames.Tests;

public class DslTests
{
    private static readonly Decision X = Decision.Continuous("x");
    private static readonly Decision Y = Decision.Continuous("y");

    // The optimum, 36 at (2, 6), and its duals (0, 1.5, 1) can be checked by hand.
    private static readonly Model Workshop = Model
        .Maximize((3 * X) + (5 * Y))
        .SubjectTo("a", X <= 4)
        .SubjectTo("b", 2 * Y <= 12)
        .SubjectTo("c", (3 * X) + (2 * Y) <= 18);

    [Fact]
    public void A_model_prints_as_mathematics()
    {
        var open = Decision.Boolean("open").For(["n", "s"]);
        var model = Model
            .Minimize(X - (Y / 2) + 1)
            .SubjectTo("cap", ["n", "s"], side => X + 1 <= 4 * open[side])
            .SubjectTo("one", Sum(open) == 1);
        Assert.Equal(
            "minimize x - 0.5 y + 1\nsubject to\n  cap[n]: x - 4 open[n] ≤ -1\n  cap[s]: x - 4 open[s] ≤ -1\n  one:    open[n] + open[s] = 1\n  x, y ≥ 0\n  open[n], open[s] ∈ {0, 1}",
            model.ToString()
        );
    }

    [Fact]
    public void An_optimum_has_values_and_duals()
    {
        var solution = Assert.IsType<Solution.Optimal>(Solve(Workshop));
        Assert.Equal(
            [36, 2, 6, 8, 0, 1.5, 1],
            [
                solution.Objective,
                solution[X],
                solution[Y],
                solution[X + Y],
                solution.Dual("a"),
                solution.Dual("b"),
                solution.Dual("c"),
            ],
            Near
        );
    }

    [Fact]
    public void Each_other_outcome_is_a_case()
    {
        Assert.IsType<Solution.Infeasible>(Solve(Workshop.SubjectTo("d", X + Y >= 100)));
        Assert.IsType<Solution.Infeasible>(Solve(Workshop.WithBounds(X, 3, 2)));
        Assert.IsType<Solution.Unbounded>(Solve(Model.Maximize(X).SubjectTo("a", X - Y <= 1)));
        Assert.IsType<Solution.Unbounded>(Solve(Model.Maximize(Decision.Whole("n"))));
        Assert.IsType<Solution.Failed>(Solve(Workshop.SubjectTo("a", X <= 1)));
        Assert.IsType<Solution.Failed>(Solve(Workshop.SubjectTo("d", double.NaN * X <= 1)));
        Assert.IsType<Solution.Failed>(Solve(Workshop.SubjectTo("d", Decision.Whole("x") <= 1)));
        using var solver = Engine.Open(new());
        Assert.IsType<Solution.Stopped>(solver.Solve(Workshop, new(canceled: true)));
        Assert.Throws<SecurityGamesException>(() => new Solution.Infeasible().Objective);
    }

    [Fact]
    public void Whole_decisions_are_whole()
    {
        var (n, pick) = (Decision.Whole("n"), Decision.Boolean("pick"));
        var solution = Solve(Model.Maximize(n + (2.5 * pick)).SubjectTo("room", (2 * n) + (3 * pick) <= 8));
        Assert.Equal([4.5, 2, 1], [solution.Objective, solution[n], solution[pick]], Near);
    }

    [Fact]
    public void A_node_limit_gives_a_feasible_point_and_a_bound_beyond_it()
    {
        var random = new Random(1);
        var items = Decision.Boolean("x").For(Enumerable.Range(0, 60));
        var model = Model
            .Maximize(Sum(items.Select(x => random.Next(500, 1000) * x)))
            .SubjectTo("room", Enumerable.Range(0, 10), _ => Sum(items.Select(x => random.Next(1000) * x)) <= 12_000);
        using var solver = Engine.Open(new() { NodeLimit = 1 });
        var solution = Assert.IsType<Solution.Feasible>(solver.Solve(model));
        Assert.True(solution.Bound > solution.Objective);
    }

    [Fact]
    public void One_solver_answers_each_of_a_series_of_models_as_if_it_were_the_first()
    {
        var z = Decision.Continuous("z");
        using var solver = Engine.Open(new());
        Model[] series =
        [
            Workshop,
            Workshop.WithBounds(Y, 0, 3),
            Workshop.SubjectTo("d", X <= 1),
            Workshop.WithColumn(z, 2, ("c", 1)),
            Model.Maximize(X).SubjectTo("c", X + Y <= 7),
            Workshop,
        ];
        Assert.Equal([36, 27, 33, 42, 7, 36], series.Select(model => solver.Solve(model).Objective), Near);
    }

    [Theory]
    [InlineData("bound", LpAlgorithm.DualSimplex)]
    [InlineData("row", LpAlgorithm.DualSimplex)]
    [InlineData("column", LpAlgorithm.PrimalSimplex)]
    public void Solving_again_reuses_the_basis(string change, LpAlgorithm algorithm)
    {
        var random = new Random(2);
        var r = Decision.Continuous("r").For(Enumerable.Range(0, 300));
        var model = Model
            .Minimize(Sum(r))
            .SubjectTo("cover", Enumerable.Range(0, 300), u =>
                r[u] + Sum(Enumerable.Range(0, 4).Select(_ => random.NextDouble() * r[random.Next(300)]))
                >= random.Next(1, 10)
            );
        var changed = change switch
        {
            "bound" => model.WithBounds(r[0], 5, 9),
            "row" => model.SubjectTo("more", r[1] + r[2] >= 12),
            _ => model.WithColumn(Decision.Continuous("hub"), 1, ("cover[3]", 2), ("cover[4]", 2)),
        };
        using var solver = Engine.Open(new() { Algorithm = algorithm });
        var cold = Assert.IsType<Solution.Optimal>(solver.Solve(model));
        var warm = Assert.IsType<Solution.Optimal>(solver.Solve(changed));
        Close(Solve(changed).Objective, warm.Objective);
        Assert.InRange(warm.Point.Iterations, 0, cold.Point.Iterations / 5);
    }

    [Fact]
    public void Huge_sums_flatten_without_recursion_or_blow_up()
    {
        LinearExpression chain = 0;
        for (var i = 0; i < 1_000_000; i++)
            chain += Decision.Continuous($"x{i}");
        Assert.Equal(1_000_000, chain.Terms.Count);

        LinearExpression doubled = X;
        for (var i = 0; i < 200; i++)
            doubled += doubled;
        Assert.Equal(Math.Pow(2, 200), Assert.Single(doubled.Terms).Coefficient);
    }

    [Fact]
    public void Models_are_values()
    {
        Assert.Equal(
            Model.Minimize(X + Y).SubjectTo("a", X >= 1),
            Model.Minimize(Decision.Continuous("x") + Y).SubjectTo("a", X - 1 >= 0)
        );
        Assert.NotEqual(Workshop, Workshop.WithBounds(X, 1, 2));
    }

    private static bool Near(double expected, double actual) => Math.Abs(expected - actual) < 1e-7;

    private static Solution Solve(Model model)
    {
        using var solver = Engine.Open(new());
        return solver.Solve(model);
    }
}
