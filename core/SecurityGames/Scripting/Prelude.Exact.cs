using Fractions;

namespace SecurityGames;

public static partial class Prelude
{
    /// <summary>An exact fraction. Whole numbers convert by themselves.</summary>
    public static Fraction Frac(long numerator, long denominator) => new(numerator, denominator);

    /// <summary>OPT_f of an isolated game, with its resources and coverage, in exact fractions.</summary>
    public static ExactFractional ExactFractional(Game game) => SecurityGames.ExactFractional.Solve(game).OrThrow();

    /// <summary>The construction for a coverage f. Enumerate it for its steps, or show it for a player.</summary>
    public static Construction RoundingSteps(
        IEnumerable<Fraction> thresholds,
        Fraction budget,
        IEnumerable<Fraction> coverage
    ) => new(RoundingProblem.Create(thresholds, budget, coverage).OrThrow());

    /// <summary>The input of Lemma 3: thresholds, a budget, and a coverage f with Σ f·θ ≤ R − θmax.</summary>
    public static RoundingProblem Problem(
        IEnumerable<Fraction> thresholds,
        Fraction budget,
        IEnumerable<Fraction> coverage
    ) => RoundingProblem.Create(thresholds, budget, coverage).OrThrow();

    /// <summary>The construction for a problem. Enumerate it for its steps, or show it for a player.</summary>
    public static Construction RoundingSteps(RoundingProblem problem) => new(problem);

    /// <summary>The comb for a problem, in exact fractions.</summary>
    public static ExactMix ExactComb(RoundingProblem problem) => CombSolver.Exactly(problem);

    /// <inheritdoc cref="CombSolver.Exactly(RoundingProblem, IEnumerable{int})"/>
    public static ExactMix ExactComb(RoundingProblem problem, IEnumerable<int> order) =>
        CombSolver.Exactly(problem, order);

    /// <summary>The construction behind Theorem 2 for an isolated game.</summary>
    public static Construction RoundingSteps(Game game) => new(RoundingProblem.For(game).OrThrow());

    /// <summary>The comb for a coverage f, in exact fractions.</summary>
    public static ExactMix ExactComb(
        IEnumerable<Fraction> thresholds,
        Fraction budget,
        IEnumerable<Fraction> coverage
    ) => CombSolver.Exactly(RoundingProblem.Create(thresholds, budget, coverage).OrThrow());

    /// <summary>The comb for the f of Theorem 2 in an isolated game, in exact fractions.</summary>
    public static ExactMix ExactComb(Game game) => CombSolver.Exactly(RoundingProblem.For(game).OrThrow());

    /// <inheritdoc cref="Construction.MaxTop"/>
    public static ValueArray<int> MaxTop(RoundingProblem problem, ValueArray<Fraction> f) =>
        Construction.MaxTop(problem, f);

    /// <inheritdoc cref="Construction.CycleMaxTop"/>
    public static Arc CycleMaxTop(RoundingProblem problem, ValueArray<Fraction> t, int start) =>
        Construction.CycleMaxTop(problem, t, start);

    /// <inheritdoc cref="Construction.FindT"/>
    public static RingWalk FindT(RoundingProblem problem, ValueArray<Fraction> t) => Construction.FindT(problem, t);
}
