// How to test a conjecture of your own, shown on a false one. "OPT_m = OPT_f" fails, and whatever game refutes it
// first shrinks to one of at most three targets.

namespace SecurityGames.Props;

[Seeded(cases: 20)]
public class FalseConjecture
{
    [Property]
    public Property Mixed_equals_fractional_is_refuted_by_a_tiny_game(DoNotSize<long> seed)
    {
        var verdict = Conjecture.Test(Generators.Games(), game => Same(OptM(game), OptF(game)), seed: seed.Item);
        if (verdict.Counterexample is not { } found)
            return false.Label($"the conjecture {verdict}");
        return (found.Targets.Count <= 3 && Below(OptF(found), OptM(found)))
            .Label(verdict.ToString())
            .Collect($"targets: {found.Targets.Count}");
    }
}
