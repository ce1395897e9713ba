namespace SecurityGames.Tests;

public class RulesAndEvaluateTests : Scratch
{
    // Example 2 of the paper: with a budget of 4, OPT_m is 1 and OPT_p is 2.
    private string Sites => Write("sites.csv", "id,value,threshold\na,2,3\nb,2,3\nc,1,1\n");

    [Fact]
    public void A_plan_that_splits_guards_points_to_the_unit()
    {
        string[] solve = ["solve", HarbourSites, "--edges", HarbourLinks, "--budget", "30"];
        Assert.Contains("--unit 1", Secgames(solve).Succeeded().Output, StringComparison.Ordinal);
        Assert.DoesNotContain(
            "--unit 1",
            Secgames([.. solve, "--unit", "1"]).Succeeded().Output,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("a,1,1,0,\nb,1,1,3,2", null, "limits.csv:3: 'b' has a min_resource of 3 and a max_resource of 2")]
    [InlineData(
        "a,1,1,1.2,1.8",
        "1",
        "limits.csv:2: 'a' has a min_resource of 1.2 and a max_resource of 1.8, and no multiple"
    )]
    [InlineData("a,1,1,3,\nb,1,1,2,", null, "take 5, but the budget is 4: 3 at 'a' on line 2, 2 at 'b' on line 3")]
    [InlineData("a,1,1,-1,", null, "limits.csv:2: the min_resource is '-1', but cannot be negative")]
    public void Contradictions_name_their_rows(string rows, string? unit, string expected)
    {
        Write("limits.csv", $"id,value,threshold,min_resource,max_resource\n{rows}\n");
        Secgames(["solve", "limits.csv", "--budget", "4", .. unit is null ? Array.Empty<string>() : ["--unit", unit]])
            .Refused(expected);
    }

    [Fact]
    public void Plain_min_and_max_stay_ignored() =>
        Assert.Equal(
            GameOf(1, (1, 1)),
            GameFile.Read(Write("t.csv", "id,value,threshold,min,max\nt0,1,1,5,x\n"), null, 1).OrThrow()
        );

    [Fact]
    public void A_sweep_starts_at_the_standing_posts_and_steps_in_units()
    {
        Write("posts.csv", "id,value,threshold,min_resource\na,2,2.5,0.5\nb,1,1,\n");
        var points = Secgames("sweep", "posts.csv", "--unit", "1", "--json", "--report", "sweep.html")
            .Json.GetProperty("points");
        Assert.Equal([1, 2, 3, 4], points.EnumerateArray().Select(point => point.GetProperty("budget").GetDouble()));
        Assert.Contains(
            "every amount is a multiple of 1; 1 standing post",
            File.ReadAllText(At("sweep.html")),
            StringComparison.Ordinal
        );
    }

    [SkippableTheory]
    [InlineData("model.lp", "--lp")]
    [InlineData("model.mps", "--freemps")]
    public void Exports_carry_the_limits(string file, string format)
    {
        Skip.If(OnPath("glpsol") is null, "glpsol is not installed");

        // With at most 1 of the 4 that it needs, a loses 3/4 of its 8, however much is left over.
        var game = Prelude.Game(
            9,
            new Target("a", 8, 4) { MaxResource = 1 },
            new Target("b", 1, 1) { MinResource = 2 }
        );
        GameExport.Write(game, At(file)).OrThrow();
        Finish(Start("glpsol", format, file, "-o", "answer.txt")).Succeeded();
        Assert.Matches(@"loss = 6 ", File.ReadAllText(At("answer.txt")));
    }

    [Fact]
    public void A_posting_is_scored_on_what_it_spends()
    {
        var result = Secgames(
            "evaluate",
            Sites,
            "--plan",
            Write("today.csv", "Site;Guards\na;3\nc;1\nTotal;4\n"),
            "--json"
        ).Json;
        Assert.Equal(
            [4, 2, 1, 0.5],
            ((string[])["budget", "loss", "lowerBound", "gap"]).Select(name =>
                Math.Round(result.GetProperty(name).GetDouble(), 6)
            )
        );
        Assert.Equal("[\"b\"]", result.GetProperty("attacked").GetRawText());
    }

    [Fact]
    public void Our_own_plan_scores_as_it_claimed()
    {
        Secgames("solve", Sites, "--budget", "4", "--out", "plan.csv").Succeeded();
        var result = Secgames("evaluate", Sites, "--plan", "plan.csv", "--budget", "4", "--json").Json;
        Close(1, result.GetProperty("loss").GetDouble());
        Assert.True(result.GetProperty("optimal").GetBoolean());
    }

    [Fact]
    public void A_posting_that_breaks_the_budget_or_a_rule_is_reported()
    {
        var ran = Secgames(
            "evaluate",
            Sites,
            "--plan",
            Write("today.txt", "a 3.5\nb 3\n"),
            "--budget",
            "4",
            "--unit",
            "1"
        );
        Assert.Equal(1, ran.Exit);
        Assert.Contains(
            "Not allowed: the strategy spends 6.5, but the budget is 4.",
            ran.Output,
            StringComparison.Ordinal
        );
        Assert.Contains("puts 3.5 on 'a', which is no multiple of the unit 1", ran.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("id,resource\nbb,1", ":2: 'bb' is no target; the nearest id is 'b'")]
    [InlineData("id,resource\na,1\na,2", ":3: 'a' is repeated; it is first on line 2")]
    [InlineData("id,resource\na,-1", ":2: the resource is '-1', but cannot be negative")]
    [InlineData("id,day,night\na,1,2", "no column is headed 'resource'")]
    [InlineData("strategy,probability,target,resource\n1,0.5,a,3\n2,0.3,b,3", "probabilities sum to 0.8")]
    [InlineData(
        "strategy,probability,target,resource\n1,1,a,3\n1,0.5,c,1",
        ":3: the strategy has another probability on line 2"
    )]
    public void A_faulty_posting_is_explained(string text, string expected) =>
        Assert.Contains(
            expected,
            ErrorOf(PlanFile.ReadDeployment(Instances.Example2(), Write("today.csv", text))),
            StringComparison.Ordinal
        );
}
