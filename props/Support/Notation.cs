using Fractions;
using SecurityGames.Lp;

namespace SecurityGames.Props;

/// <summary>The paper's notation, so that a property reads as its theorem.</summary>
public static class Notation
{
    private const double Slack = 1e-6;

    public static ILpEngine Engine => OrToolsEngine.Instance;

    public static double OptP(Game game) => Solve(PureSolver.Solve, game).Loss;

    /// <summary>By enumeration, and never from a solver under test.</summary>
    public static double OptM(Game game) => BruteForce.MixedLoss(game);

    public static double OptF(Game game) => FractionalOptimum.Solve(game, Engine, new()).OrThrow().Loss;

    public static double OptF(Game game, double budget) => OptF(game.WithBudget(budget));

    public static Plan Solve(GameSolver solver, Game game, int support = 30) =>
        solver(game, Engine, new() { Support = support }).OrThrow();

    public static bool AtMost(double left, double right) => left <= right + (Slack * Math.Abs(right)) + 1e-9;

    public static bool Below(double left, double right) => !AtMost(right, left);

    public static bool Same(double left, double right) => AtMost(left, right) && AtMost(right, left);

    public static bool HasLoss(Game game) => Below(0, OptF(game)) && game.Budget > 0;

    public static bool ReachesPhaseB(RoundingProblem problem) =>
        new Construction(problem).Any(step => step.Phase == Phase.B);

    public static Game With(Game game, IEnumerable<Target> targets) =>
        GameValidation.Build(game.Budget, [.. targets], game.Edges);

    /// <summary>The conclusion of Lemma 3, with every sum taken here.</summary>
    public static bool Realises(ExactMix mix, RoundingProblem problem) =>
        Enumerable
            .Range(0, problem.Ids.Count)
            .All(u =>
                Sum(mix.Strategies.Where(r => r.Targets.Contains(u)).Select(r => r.Probability)) == problem.Coverage[u]
            )
        && Sum(mix.Strategies.Select(r => r.Probability)) <= 1
        && mix.Strategies.All(r => r.Probability > 0 && Cost(problem, r.Targets) <= problem.Budget);

    public static Fraction Cost(RoundingProblem problem, IEnumerable<int> targets) =>
        Sum(targets.Select(u => problem.Thresholds[u]));

    private static Fraction Sum(IEnumerable<Fraction> fractions) =>
        fractions.Aggregate(Fraction.Zero, (sum, next) => sum + next);
}
