// In floating point, stored as arcs or offsets, the construction and the comb give the strategies and odds that they
// give in exact fractions. A case is non-trivial when the construction reaches Phase B.

using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using SecurityGames.Props;
using SecurityGames.Testing;

namespace SecurityGames.Tests;

[Seeded(cases: 1000, leastShare: 0.25)]
public class AtScaleAgreesWithExact
{
    private const double RoundingError = 1e-10;

    [Property]
    public Property The_construction_on_any_f(RoundingProblem problem)
    {
        var construction = new ArcConstruction(GameFor(problem), problem.LargestThreshold.ToDouble());
        var arcs = construction.Round([.. problem.Coverage.Select(f => f.ToDouble())], default);
        return Agree(new Construction(problem).Mix, arcs);
    }

    [Property]
    public Property The_comb_on_any_f(RoundingProblem problem)
    {
        var order = Enumerable.Range(0, problem.Ids.Count).OrderByDescending(u => problem.Thresholds[u]).ToArray();
        var comb = CombStrategy.Of(GameFor(problem), order, place => problem.Coverage[order[place]].ToDouble());
        return Agree(CombSolver.Exactly(problem), comb);
    }

    private static Game GameFor(RoundingProblem problem)
    {
        var targets = problem.Ids.Select((id, u) => new Target(id, 1, problem.Thresholds[u].ToDouble()));
        return Prelude.Game(problem.Budget.ToDouble(), targets);
    }

    private static Property Agree(ExactMix exact, MixedStrategy atScale)
    {
        var problem = exact.Problem;
        var needy = Enumerable.Range(0, problem.Ids.Count).Where(u => problem.Thresholds[u] > 0).ToList();

        // A strategy is known by the ids of the targets that it funds.
        var exactOdds = exact
            .Strategies.Append(new WeightedSet([], exact.Idle))
            .ToLookup(
                r => string.Join(' ', r.Targets.Intersect(needy).Select(u => problem.Ids[u])),
                r => r.Probability.ToDouble()
            );
        var oddsAtScale = Enumerable
            .Range(0, atScale.Support)
            .ToLookup(
                k => string.Join(' ', atScale.Strategies[k].Allocation.Select(entry => entry.Target)),
                k => atScale.Probabilities[k]
            );
        var strategies = exactOdds.Concat(oddsAtScale).Select(alike => alike.Key);
        var oddsAgree = strategies.All(r => AreClose(exactOdds[r].Sum(), oddsAtScale[r].Sum()));

        var coverage = Defence.Coverage(GameFor(problem), atScale);
        var coverageAgrees = needy.All(u => AreClose(coverage[u], problem.Coverage[u].ToDouble()));
        return oddsAgree
            .Label("the same strategies with the same odds")
            .And(coverageAgrees.Label("the coverage is f"))
            .NonTrivialWhen(new Construction(problem).Any(step => step.Phase == Phase.B))
            .Classify(exact.Idle > 0, "sometimes idle");
    }

    private static bool AreClose(double left, double right) => Math.Abs(left - right) < RoundingError;

    [Seeded(cases: 200, leastShare: 0.25)]
    public class OnAGame
    {
        public static Arbitrary<IsolatedGame> Games() => IsolatedGame.UpTo(24);

        [Property(Arbitrary = [typeof(OnAGame)])]
        public Property The_construction(IsolatedGame game) =>
            Agree(Prelude.RoundingSteps(game).Mix, Prelude.Rounding(game).Strategy);
    }
}
