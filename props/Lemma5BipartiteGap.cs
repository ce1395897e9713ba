// Lemma 5. With sharing, for any β > 1 there is a game with OPT_m(β·R) > OPT_f(R). In the bipartite family
// OPT_f(R) ≤ 1 − 1/(2β), while β·R defends at most 2β·R targets at once, which puts OPT_m(β·R) above that.
// The games are too large to enumerate, but by symmetry a set matters only through how many targets it has on each
// side.

using FsCheck.Fluent;

namespace SecurityGames.Props;

public class Lemma5BipartiteGap(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void More_budget_does_not_close_the_gap() =>
        ForAll(
            (
                from beta in Gen.Choose(2, 4)
                from budget in Gen.Choose(1, 2)
                select Tuple.Create(beta, budget)
            ).ToArbitrary(),
            pair =>
            {
                var (beta, budget) = pair;
                var game = Instances.BipartiteGap(beta, budget);
                var (few, many, most) = (
                    game.Ids.Where(id => id[0] == 'u').ToList(),
                    game.Ids.Where(id => id[0] == 'v').ToList(),
                    2 * beta * budget
                );
                var noLargerSet = Enumerable
                    .Range(0, few.Count + 1)
                    .All(fromFew =>
                        PureSolver
                            .Defend(
                                game.WithBudget(beta * budget),
                                Engine,
                                [.. few.Take(fromFew), .. many.Take(most + 1 - fromFew)]
                            )
                            .OrThrow()
                            .IsNone
                    );
                return noLargerSet
                    && AtMost(OptF(game), 1 - (0.5 / beta))
                    && Below(OptF(game), 1 - ((double)most / game.Targets.Count));
            },
            pair => HasLoss(Instances.BipartiteGap(pair.Item1, pair.Item2)),
            cases: 15
        );
}
