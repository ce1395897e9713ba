// Lemma 2. OPT_f is convex in the budget: OPT_f(R1) + OPT_f(R2) ≥ 2·OPT_f((R1 + R2)/2). More budget never raises
// it.

using FsCheck;
using FsCheck.Fluent;

namespace SecurityGames.Props;

public class Lemma2Convexity(ITestOutputHelper output) : Claim(output)
{
    private static readonly Arbitrary<Tuple<Game, double>> GameAndBudget = Games()
        .Generator.SelectMany(game =>
            Gen.Choose(0, 100).Select(percent => Tuple.Create(game, percent * game.Thresholds.Sum() / 100))
        )
        .ToArbitrary();

    [Fact]
    public void Convex() =>
        ForAll(GameAndBudget, pair => AtMost(Middle(pair), Chord(pair)), pair => Below(Middle(pair), Chord(pair)));

    [Fact]
    public void Monotone() =>
        ForAll(
            GameAndBudget,
            pair =>
                AtMost(
                    OptF(pair.Item1, Math.Max(pair.Item1.Budget, pair.Item2)),
                    OptF(pair.Item1, Math.Min(pair.Item1.Budget, pair.Item2))
                ),
            pair => !Same(OptF(pair.Item1), OptF(pair.Item1, pair.Item2))
        );

    private static double Middle(Tuple<Game, double> pair) => OptF(pair.Item1, (pair.Item1.Budget + pair.Item2) / 2);

    private static double Chord(Tuple<Game, double> pair) => (OptF(pair.Item1) + OptF(pair.Item1, pair.Item2)) / 2;
}
