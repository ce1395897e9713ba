using Fractions;

namespace SecurityGames.Tests;

public class RoundingTests
{
    private static readonly RoundingProblem BothPhases = RoundingProblem
        .Create([2, 3, 1, 2, 3, 2], 7, [.. new[] { 2, 3, 3, 4, 4, 6 }.Select(n => new Fraction(1, n))])
        .OrThrow();

    [Fact]
    public void The_worked_input_takes_its_known_steps()
    {
        var construction = new Construction(BothPhases);
        Assert.Equal([Phase.A, Phase.A, Phase.B, Phase.B], construction.Select(step => step.Phase));
        Assert.Equal(
            [4, 12, 24, 24, 24, 12, 12],
            construction.Mix.Strategies.Select(strategy => 1 / strategy.Probability)
        );
        Assert.Equal(
            [StepEvent.TopWidened, StepEvent.TopWidened, StepEvent.TopWidened, StepEvent.AllFinished],
            construction.Select(step => step.Event)
        );
        Assert.Equal([2, 1], construction.Skip(2).Select(step => step.Walk!.Laps));
        Assert.Contains(
            "defend MaxTop = {a, b, c} with probability 1/4",
            construction.First().Explanation,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Example_2_is_exact()
    {
        var optimum = ExactFractional.Solve(Instances.Example2()).OrThrow();
        Assert.Equal(("3/4", "[15/8, 15/8, 1/4]"), ($"{optimum.Loss}", optimum.Resources.ToString()));
        Assert.Equal(Fraction.Zero, ExactFractional.Solve(GameOf(0.3, (5, 0.1), (5, 0.2))).OrThrow().Loss);
    }

    [Fact]
    public void An_f_past_the_condition_is_refused_with_its_excess() =>
        Assert.Contains(
            "over by 3/2",
            ErrorOf(RoundingProblem.Create([3, 2], 4, [new(1, 2), new(1, 2)])),
            StringComparison.Ordinal
        );

    [Theory]
    [MemberData(nameof(KnownNames), MemberType = typeof(Fixtures))]
    public void Each_method_gives_a_sound_plan_or_refuses_a_network(string name)
    {
        var known = Known[name];
        foreach (var solver in new GameSolver[] { RoundingSolver.Solve, RoundingSolver.SolveBestMix, CombSolver.Solve })
        {
            var result = solver(known.Game, Engine, new());
            if (known.Game.IsIsolated)
                Assert.InRange(
                    known.Mixed,
                    result.Checked().LowerBound * (1 - 1e-6),
                    result.Checked().Loss * (1 + 1e-6)
                );
            else
                Assert.Contains("Lemma 5", ErrorOf(result), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_target_beyond_the_budget_is_left_out_and_named()
    {
        var plan = CombSolver.Solve(Known["target-beyond-budget"].Game, Engine, new()).Checked();
        Assert.True(plan.IsOptimal);
        Assert.Contains("defends 't1'", plan.Provenance.Notes[0], StringComparison.Ordinal);
    }

    [Fact]
    public void Arcs_and_offsets_spell_out_to_the_coverage_they_claim()
    {
        var game = RandomGames.Create(400, seed: 3);
        var bound = FractionalOptimum
            .Solve(game.WithBudget(game.Budget - game.Thresholds.Max()), Engine, new())
            .OrThrow()
            .Loss;
        Close(bound, RoundingSolver.Solve(game, Engine, new()).Checked().Loss);
        Assert.True(RoundingSolver.SolveBestMix(game, Engine, new()).Checked().Loss < bound);
        Assert.True(CombSolver.Solve(game, Engine, new()).Checked().Loss < bound);
    }

    [Theory]
    [InlineData(4_039, 1)]
    [InlineData(18_772, 1)]
    [InlineData(50_000, 0.1)]
    public void Equal_thresholds_are_rounded_optimally_at_scale(int count, double threshold)
    {
        var game = GameOf(0, [.. RandomGames.Create(count, seed: 1).Values.Select(value => (value, threshold))])
            .WithBudgetShare(0.2);
        var optimum = FractionalOptimum.Solve(game.WithBudget(count / 5 * threshold), Engine, new()).OrThrow().Loss;
        Assert.All(new GameSolver[] { RoundingSolver.Solve, CombSolver.Solve }, solver =>
            Close(optimum, solver(game, Engine, new()).OrThrow().Loss, 1e-9)
        );
    }

    [Fact]
    public void A_quadratic_support_is_refused_in_favour_of_the_comb()
    {
        var game = GameOf(30_000, [.. Enumerable.Range(0, 30_000).Select(u => (30_000.0 + u, 1.0 + (u % 3)))]);
        Assert.Contains("--method comb", ErrorOf(RoundingSolver.Solve(game, Engine, new())), StringComparison.Ordinal);
    }

    [Fact]
    public void The_instances_are_the_papers()
    {
        (Game, string)[] pairs =
        [
            (Instances.Example1(), "paper-example-1"),
            (Instances.Example2(), "paper-example-2"),
            (Instances.EvenPartition(2, 2, 2, 4), "even-partition-no"),
        ];
        Assert.All(pairs, pair => Assert.Equal(Numbers(Known[pair.Item2].Game), Numbers(pair.Item1)));
        Assert.Equal((20, 64), (Instances.BipartiteGap(2).Targets.Count, Instances.BipartiteGap(2).EdgeCount));

        static object Numbers(Game game) => (game.Values, game.Thresholds, game.Budget);
    }
}
