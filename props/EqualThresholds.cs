// The remark after Theorem 2. If all thresholds are equal and divide R, then OPT_m = OPT_f, and the construction and
// the comb both reach it, provably.

namespace SecurityGames.Props;

[Seeded(cases: 250)]
public class EqualThresholds
{
    /// <summary>A threshold for all targets. Some have no exact binary form.</summary>
    public sealed record Common(double Threshold);

    public static Arbitrary<Common> Thresholds() =>
        Gen.Elements(1, 3, 0.1, 2.7).Select(threshold => new Common(threshold)).ToArbitrary();

    [Property(Arbitrary = [typeof(EqualThresholds)])]
    public Property Mixed_equals_fractional(IsolatedGame values, Common common, NonNegativeInt any)
    {
        var targets = values.Game.Targets.Select(u => u with { Threshold = common.Threshold }).ToList();
        var multiple = any.Get % (targets.Count + 1);
        var game = Prelude.Game(budget: multiple * common.Threshold, targets);
        var fractional = OptF(game);
        return Same(OptM(game), fractional)
            .Label("OPT_m = OPT_f")
            .And(Reaches(RoundingSolver.Solve).Label("the construction reaches it"))
            .And(Reaches(CombSolver.Solve).Label("the comb reaches it"))
            .NonTrivialWhen(HasLoss(game))
            .Collect(common);

        bool Reaches(GameSolver solver)
        {
            var plan = Solve(solver, game);
            return plan.IsOptimal && Same(plan.Loss, fractional);
        }
    }
}
