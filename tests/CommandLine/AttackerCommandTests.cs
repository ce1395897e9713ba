namespace SecurityGames.Tests;

public class AttackerCommandTests : Scratch
{
    private const string Header = "id,value,threshold,defender_covered,attacker_uncovered,attacker_covered\n";

    // Whoever guards the vault also guards the shed. Even then the attacker gets 1 at the vault, at a loss of 5 to us.
    // Left open half of the time, the shed pays it as much, and costs us 0.5.
    private string[] Bait =>
        [
            Write("bait.csv", Header + "vault,10,1,-5,6,1\nshed,1,1,0,2,0\n"),
            "--edges",
            Write("links.csv", "vault,shed,1\n"),
            "--budget",
            "1",
        ];

    [Fact]
    public void Standing_down_is_said_wherever_a_strategy_is_shown()
    {
        var solved = Secgames([
                "solve",
                .. Bait,
                "--out",
                "plan.json",
                "--report",
                "plan.html",
                "--coverage",
                "coverage.csv",
            ])
            .Succeeded()
            .Output;
        Assert.Matches(
            @"(?s)Expected loss +0\.5 .*strike 'shed'.*payoff is -0\.5, and the attacker's is 1\."
                + @".*would be 5\..*stands down at shed",
            solved
        );
        Assert.Contains("shed,1,1,0.5,", File.ReadAllText(At("coverage.csv")), StringComparison.Ordinal);
        Assert.Contains("\"standsDown\":[1]", File.ReadAllText(At("plan.html")), StringComparison.Ordinal);
        Assert.Matches(
            @"(?s)stand_down\n.*,shed,[01],1\n",
            Secgames("sample", "plan.json", "--count", "99", "--csv").Succeeded().Output
        );

        PlanFile.Write(PlanFile.Read(At("plan.json")).OrThrow(), At("plan.csv")).OrThrow();
        Close(
            0.5,
            Secgames(["evaluate", .. Bait, "--plan", "plan.csv", "--json"]).Json.GetProperty("loss").GetDouble()
        );
    }

    [Fact]
    public void The_normal_form_has_both_players_payoffs()
    {
        Secgames(["export", .. Bait, "--out", "game.nfg"]).Succeeded();
        Assert.EndsWith(
            "-10 6 -5 1 -10 6 -5 1\n-1 2 -1 2 0 0 0 0\n",
            File.ReadAllText(At("game.nfg")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_sweep_reaches_a_negative_loss()
    {
        // The loss is 1 − 3x, and one target is defended wholly or not at all.
        var result = Secgames(
            "sweep",
            Write("one.csv", Header + "a,1,4,2,,\n"),
            "--unit",
            "1",
            "--loss",
            "-1",
            "--json"
        ).Json;
        Assert.Equal(4, result.GetProperty("leastBudget").GetDouble());
    }

    [Theory]
    [InlineData("a,1,1,-1,,", "sites.csv:2: at 'a', coverage does not help the defender")]
    [InlineData("a,1,1,0,2,3", "sites.csv:2: at 'a', coverage does not hinder the attacker")]
    public void Payoffs_that_make_coverage_useless_name_their_row(string row, string expected) =>
        Assert.Contains(
            expected,
            ErrorOf(GameFile.Read(Write("sites.csv", Header + row), null, 1)),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("--spread links.csv", "cannot be combined with general-sum payoffs")]
    [InlineData("--spread links.csv --lambda 1", "cannot be combined with --lambda")]
    [InlineData("--hops 2", "--hops needs --spread")]
    [InlineData("--method patching", "patching is for the paper's attacker")]
    public void What_cannot_be_honoured_is_refused_with_the_reason(string options, string expected) =>
        Secgames(["solve", .. Bait, .. options.Split(' ')]).Refused(expected);

    [Theory]
    [InlineData("stackelberg", 0.5)]
    [InlineData("quantal", 2.5)]
    [InlineData("contagion", 1)]
    public void Version_2_plans_open_whole(string kind, double loss)
    {
        var path = Path.Combine(Root, $"tests/Data/plan-v2-{kind}.json");
        Close(loss, PlanFile.Read(path).OrThrow().Loss);
        Assert.All(PlanFile.Check(path).OrThrow().Findings, finding =>
            Assert.Equal(CheckOutcome.Verified, finding.Outcome)
        );
    }
}
