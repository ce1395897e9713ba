// Lemma 5. With sharing, for any β > 1 there is a game with OPT_m(β·R) > OPT_f(R). In the bipartite family
// OPT_f(R) ≤ 1 − 1/(2β), while β·R defends at most 2β·R targets at once, which puts OPT_m(β·R) above that.
// The games are too large to enumerate, but by symmetry a set matters only through how many targets it has on each
// side.

namespace SecurityGames.Props;

[Seeded(cases: 15)]
public class Lemma5BipartiteGap
{
    public sealed record Member(int Beta, int Budget);

    public static Arbitrary<Member> Family() =>
        Arb.From(from beta in Gen.Choose(2, 4) from budget in Gen.Choose(1, 2) select new Member(beta, budget));

    [Property(Arbitrary = [typeof(Lemma5BipartiteGap)])]
    public Property More_budget_does_not_close_the_gap(Member member)
    {
        var game = Instances.BipartiteGap(member.Beta, member.Budget);
        var richer = game.WithBudget(member.Beta * member.Budget);
        var mostDefended = 2 * member.Beta * member.Budget;
        var leastMixedLoss = 1 - ((double)mostDefended / game.Targets.Count);
        var fractional = OptF(game);
        return (!CanDefendSome(richer, mostDefended + 1))
            .Label("β·R defends at most 2β·R targets")
            .And(AtMost(fractional, 1 - (0.5 / member.Beta)).Label("OPT_f(R) ≤ 1 − 1/(2β)"))
            .And(Below(fractional, leastMixedLoss).Label("OPT_f(R) < OPT_m(β·R)"))
            .NonTrivialWhen(HasLoss(game))
            .Collect(member);
    }

    private static bool CanDefendSome(Game game, int count)
    {
        var smallSide = game.Ids.Where(id => id.StartsWith('u')).ToList();
        var largeSide = game.Ids.Where(id => id.StartsWith('v')).ToList();
        var sets =
            from fromSmall in Enumerable.Range(0, smallSide.Count + 1)
            select smallSide.Take(fromSmall).Concat(largeSide.Take(count - fromSmall));
        return sets.Any(set => PureSolver.Defend(game, Engine, set).ThrowIfFail().IsSome);
    }
}
