// How to test a conjecture of your own, shown on a false one. "OPT_m = OPT_f" fails, and whatever game refutes it
// first shrinks to one of at most three targets.

namespace SecurityGames.Props;

public class FalseConjecture(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void Mixed_equals_fractional_is_refuted_by_a_tiny_game()
    {
        foreach (var offset in Enumerable.Range(0, 20))
        {
            var verdict = Conjecture.Test(Games(), game => Same(OptM(game), OptF(game)), seed: Seed + offset);
            if (offset == 0)
                Report(verdict);
            Assert.NotNull(verdict.Counterexample);
            Assert.InRange(verdict.Counterexample.Targets.Count, 1, 3);
            Assert.True(Below(OptF(verdict.Counterexample), OptM(verdict.Counterexample)));
        }
    }
}
