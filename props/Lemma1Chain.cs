// Lemma 1. In every game, isolated or with sharing, OPT_p ≥ OPT_m ≥ OPT_f. A case is non-trivial when both
// inequalities are strict.

namespace SecurityGames.Props;

public class Lemma1Chain(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void Isolated() => ForAll(IsolatedGames(), Chain, BothStrict);

    [Fact]
    public void With_sharing() => ForAll(SharingGames(), Chain, BothStrict);

    private static bool Chain(Game game) =>
        OptM(game) is var mixed && AtMost(mixed, OptP(game)) && AtMost(OptF(game), mixed);

    private static bool BothStrict(Game game) =>
        OptM(game) is var mixed && Below(mixed, OptP(game)) && Below(OptF(game), mixed);
}
