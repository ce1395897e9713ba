// Lemma 1. In every game, isolated or with sharing, OPT_p ≥ OPT_m ≥ OPT_f. A case is non-trivial when both
// inequalities are strict.

namespace SecurityGames.Props;

[Seeded(cases: 260)]
public class Lemma1Chain
{
    [Property]
    public Property Isolated(IsolatedGame game) => Chain(game);

    [Property]
    public Property With_sharing(SharingGame game) => Chain(game);

    private static Property Chain(Game game)
    {
        var pure = OptP(game);
        var mixed = OptM(game);
        var fractional = OptF(game);
        return (AtMost(fractional, mixed) && AtMost(mixed, pure))
            .Label($"OPT_p = {pure}, OPT_m = {mixed}, OPT_f = {fractional}")
            .NonTrivialWhen(Below(fractional, mixed) && Below(mixed, pure))
            .Classify(game);
    }
}
