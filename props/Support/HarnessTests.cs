namespace SecurityGames.Props;

/// <summary>The properties are worth only as much as their ability to fail.</summary>
[Seeded(cases: 5, leastShare: 0.02)]
public class HarnessTests
{
    [Theory]
    [InlineData(4, true)]
    [InlineData(5, false)]
    public void A_property_fails_when_its_share_of_non_trivial_cases_is_too_small(int oneIn, bool passes)
    {
        var tried = 0;
        var claim = Prop.ForAll((bool _) => true.NonTrivialWhen(++tried % oneIn == 0));
        var failure = FailureOf(claim);
        if (passes)
            Assert.Null(failure);
        else
            Assert.Contains("Arguments exhausted", failure, StringComparison.Ordinal);
    }

    [Fact]
    public void A_false_claim_fails_even_in_a_trivial_case()
    {
        var claim = Prop.ForAll((bool _) => false.NonTrivialWhen(false));
        Assert.Contains("Falsifiable", FailureOf(claim), StringComparison.Ordinal);
    }

    [Fact]
    public void A_counterexample_shrinks_and_prints_as_a_call_to_the_Prelude()
    {
        var claim = Prop.ForAll(Arbitraries.SharingGames(), input => input.Game.Values.Max() < 2);
        Assert.Contains("""Game(0, [Target("t""", FailureOf(claim), StringComparison.Ordinal);
        Assert.Contains("\", 2, 0)], [])", FailureOf(claim), StringComparison.Ordinal);
    }

    [Property(Arbitrary = [typeof(UpTo12Targets)])]
    public Property A_propertys_own_size_replaces_the_default(IsolatedGame input)
    {
        var n = input.Game.Targets.Count;
        return (input.Game.IsIsolated && n <= 12).NonTrivialWhen(n > 7);
    }

    private static string? FailureOf(Property claim)
    {
        var settings = new SeededAttribute(cases: 20, leastShare: 0.25);
        var config = Config
            .QuickThrowOnFailure.WithMaxTest(settings.MaxTest)
            .WithMaxRejected(settings.MaxRejected)
            .WithReplay(seed: 1, gamma: 3)
            .WithQuietOnSuccess(true);
        return Record.Exception(() => claim.Check(config))?.Message;
    }
}
