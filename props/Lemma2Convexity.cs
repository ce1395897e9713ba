// Lemma 2. OPT_f is convex in the budget: OPT_f(R1) + OPT_f(R2) ≥ 2·OPT_f((R1 + R2)/2). More budget never raises it.
// A case is non-trivial when the inequality is strict.

namespace SecurityGames.Props;

[Seeded(cases: 380)]
public class Lemma2Convexity
{
    /// <summary>A second budget, as a share of all thresholds.</summary>
    public sealed record Share(int Percent)
    {
        public double Of(Game game) => Percent * game.Thresholds.Sum() / 100;
    }

    public static Arbitrary<Share> Shares() => Gen.Choose(0, 100).Select(percent => new Share(percent)).ToArbitrary();

    [Property(Arbitrary = [typeof(Lemma2Convexity)])]
    public Property Convex(AnyGame game, Share share)
    {
        var r1 = game.Game.Budget;
        var r2 = share.Of(game);
        var middle = OptF(game, (r1 + r2) / 2);
        var chord = (OptF(game, r1) + OptF(game, r2)) / 2;
        return AtMost(middle, chord).NonTrivialWhen(Below(middle, chord)).Classify(game);
    }

    [Property(Arbitrary = [typeof(Lemma2Convexity)])]
    public Property Monotone(AnyGame game, Share share)
    {
        double[] budgets = [game.Game.Budget, share.Of(game)];
        var withMore = OptF(game, budgets.Max());
        var withLess = OptF(game, budgets.Min());
        return AtMost(withMore, withLess).NonTrivialWhen(Below(withMore, withLess)).Classify(game);
    }
}
