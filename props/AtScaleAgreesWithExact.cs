// In floating point, stored as arcs or offsets, the construction and the comb give the strategies and odds that they
// give in exact fractions. A case is non-trivial when the construction reaches Phase B.

namespace SecurityGames.Props;

public class AtScaleAgreesWithExact(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void The_construction_on_any_f() =>
        ForAll(
            RoundingProblems(),
            problem =>
                Agree(
                    new Construction(problem).Mix,
                    new ArcConstruction(GameOf(problem), problem.LargestThreshold.ToDouble()).Round(
                        [.. problem.Coverage.Select(f => f.ToDouble())],
                        default
                    )
                ),
            ReachesPhaseB,
            atLeast: 0.25,
            cases: 2000
        );

    [Fact]
    public void The_comb_on_any_f() =>
        ForAll(
            RoundingProblems(),
            problem =>
                Enumerable.Range(0, problem.Ids.Count).OrderByDescending(u => problem.Thresholds[u]).ToArray()
                    is var order
                && Agree(
                    CombSolver.Exactly(problem),
                    CombStrategy.Of(GameOf(problem), order, place => problem.Coverage[order[place]].ToDouble())
                ),
            ReachesPhaseB,
            atLeast: 0.25,
            cases: 2000
        );

    [Fact]
    public void The_construction_on_a_game() =>
        ForAll(
            IsolatedGames(24),
            game =>
                Agree(
                    new Construction(RoundingProblem.For(game).OrThrow()).Mix,
                    Solve(RoundingSolver.Solve, game).Strategy
                ),
            game => ReachesPhaseB(RoundingProblem.For(game).OrThrow()),
            atLeast: 0.25
        );

    private static Game GameOf(RoundingProblem problem) =>
        GameValidation.Build(
            problem.Budget.ToDouble(),
            [.. problem.Ids.Select((id, u) => new Target(id, 1, problem.Thresholds[u].ToDouble()))],
            []
        );

    private static bool Agree(ExactMix exact, MixedStrategy atScale)
    {
        var (problem, game) = (exact.Problem, GameOf(exact.Problem));
        var differences = exact
            .Strategies.Append(new WeightedSet([], exact.Idle))
            .Select(r =>
                (
                    Funded: string.Join(
                        ' ',
                        r.Targets.Where(u => problem.Thresholds[u] > 0).Select(u => problem.Ids[u])
                    ),
                    Odds: r.Probability.ToDouble()
                )
            )
            .Concat(
                atScale.Strategies.Select(
                    (r, k) =>
                        (
                            Funded: string.Join(' ', r.Allocation.Select(entry => entry.Target)),
                            Odds: -atScale.Probabilities[k]
                        )
                )
            );
        var coverage = Defence.Coverage(game, atScale);
        return differences.GroupBy(entry => entry.Funded).All(alike => Math.Abs(alike.Sum(entry => entry.Odds)) < 1e-10)
            && problem
                .Coverage.Select((f, u) => problem.Thresholds[u].IsZero || Math.Abs(coverage[u] - f.ToDouble()) < 1e-10)
                .All(close => close);
    }
}
