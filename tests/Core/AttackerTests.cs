namespace SecurityGames.Tests;

public class AttackerTests : Scratch
{
    [Theory]
    [MemberData(nameof(Cases.WithAttackers), MemberType = typeof(Cases))]
    public void The_optimum_is_that_of_an_independent_solver_and_its_saved_proof_is_verified(string name)
    {
        foreach (var solver in new GameSolver[] { ExactSolver.Solve, AutoSolver.Solve })
        {
            var plan = solver(Cases.Named(name), Engine, new()).OrThrow();
            Assert.Equal(Cases.Expected(name, "mixedLoss"), plan.Loss, 1e-5);
            Assert.True(plan.IsOptimal, plan.ToString());

            PlanFile.Write(plan, At("plan.json")).OrThrow();
            Assert.Equal(plan, PlanFile.Read(At("plan.json")).OrThrow());
            Assert.All(PlanFile.Check(At("plan.json")).OrThrow().Findings, finding =>
                Assert.Equal(CheckOutcome.Verified, finding.Outcome)
            );
        }
    }

    [SkippableFact]
    public void The_published_strategies_are_reproduced()
    {
        var path = Path.Combine(
            Environment.GetEnvironmentVariable("SECGAMES_DATA") ?? "",
            "cases/published-games.json"
        );
        Skip.IfNot(File.Exists(path), "set SECGAMES_DATA to a folder with the published games");
        var answers = Cases
            .Read(path)
            .Values.SelectMany(entry => entry.GetProperty("answers").EnumerateArray().Select(answer => (entry, answer)))
            .ToList();
        Assert.Equal(55, answers.Count);
        Assert.All(answers, pair =>
        {
            var game = Cases.From(pair.entry);
            var attacker = pair.answer.TryGetProperty("lambda", out var lambda)
                ? Prelude.Quantal(lambda.GetDouble())
                : game.Attacker;
            var plan = AutoSolver.Solve(game.Against(attacker), Engine, new()).OrThrow();
            Assert.Equal(pair.answer.GetProperty("recomputedLoss").GetDouble(), plan.Loss, 1e-4);
            foreach (var (u, published) in pair.answer.GetProperty("publishedCoverage").EnumerateArray().Index())
                Assert.Equal(published.GetDouble(), plan.Coverage[u], 0.01);
        });
    }

    [Theory]
    [InlineData(1e3, 1)]
    [InlineData(1e12, 1)]
    [InlineData(1e100, 1e90)]
    public void Large_lambdas_and_payoffs_give_the_papers_optimum(double lambda, double size)
    {
        // Example 2, whose OPT_m is 1.
        var game = GameOf(4, (2 * size, 3), (2 * size, 3), (size, 1)).Against(Prelude.Quantal(lambda));
        var plan = AutoSolver.Solve(game, Engine, new()).OrThrow();
        Assert.InRange(plan.Loss / size, 0.99, 1 + 1e-5);
        Assert.InRange(plan.LowerBound / size, 0.49, 1 + 1e-5);
    }

    [Fact]
    public void Lambda_is_fitted_to_the_odds_that_were_seen()
    {
        // The payoffs are 1 and 0, so three attacks to one mean that e^λ = 3.
        var game = GameOf(1, (2, 1), (1, 1));
        Close(Math.Log(3), Prelude.FitLambda(game, [0.5, 1], ["t0", "t0", "t0", "t1"]));
        Assert.Equal(0, Prelude.FitLambda(game, [0.5, 1], ["t0", "t1", "t1"]));
        Assert.Contains("without end", ErrorOf(LambdaFit.Of(game, [([0.5, 1], ["t0"])])), StringComparison.Ordinal);
    }

    [Fact]
    public void A_subjective_attacker_who_ignores_coverage_is_met_at_the_best_stake_for_its_odds()
    {
        // Its odds are e^(ln 2 · reward), or 2 : 4. Defending t1 leaves a loss of 1 with odds of a third.
        var plan = AutoSolver
            .Solve(GameOf(1, (1, 1), (2, 1)).Against(Prelude.Suqr(0, Math.Log(2), 0)), Engine, new())
            .OrThrow();
        Close(1.0 / 3, plan.Loss);
        Assert.True(plan.IsOptimal);
    }

    [Fact]
    public void An_attack_may_be_any_weighted_set()
    {
        // With x on t0 the two attacks lose 4(1 − x) + x and 2x, which meet at x = 4/5.
        var game = GameOf(1, (4, 1), (2, 1));
        var attacker = Prelude.Contagion(
            game,
            Prelude.Attack("flood", ("t0", 1), ("t1", 0.5)),
            Prelude.Attack("fire", ("t1", 1))
        );
        var plan = ExactSolver.Solve(game.Against(attacker), Engine, new()).OrThrow();
        Close(1.6, plan.Loss);
        Assert.Equal(["fire", "flood"], plan.Attacked.Order());
    }

    [SkippableTheory]
    [InlineData("grid-1354", 0.1, 1, 249.74768)]
    [InlineData("grid-1354", 0.1, 2, 541.33063)]
    [InlineData("us-counties", 0.05, 1, 3_524_984.5)]
    [InlineData("us-counties", 0.05, 2, 7_106_902.2)]
    public void Contagion_on_real_networks_has_the_known_fractional_optimum(
        string name,
        double share,
        int hops,
        double optimum
    )
    {
        var folder = Path.Combine(Environment.GetEnvironmentVariable("SECGAMES_DATA") ?? "", "games", name);
        Skip.IfNot(Directory.Exists(folder), "set SECGAMES_DATA to a folder with the real games");
        var game = Prelude.ReadGame(Path.Combine(folder, "targets.csv"), budgetShare: share);
        Close(
            optimum,
            Prelude
                .OptimalFractional(game.Against(Prelude.ReadSpread(game, Path.Combine(folder, "edges.csv"), hops)))
                .Loss
        );
    }
}
