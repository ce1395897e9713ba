using System.Globalization;

namespace SecurityGames.Tests;

public class SolveTests : Scratch
{
    private const string Example2 = "id,value,threshold\na,2,3\nb,2,3\nc,1,1\n";

    [Fact]
    public void The_saved_plan_and_coverage_bear_out_the_json()
    {
        var json = Secgames(
            "solve",
            HarbourSites,
            "--edges",
            HarbourLinks,
            "--budget",
            "40",
            "--method",
            "patching",
            "--out",
            "plan.csv",
            "--coverage",
            "coverage.csv",
            "--json"
        ).Json;
        var plan = Cells("plan.csv", "strategy,probability,target,resource").GroupBy(row => row[0]).ToList();
        var coverage = Naive.Coverage(
            Harbour,
            plan.Select(rows => (Number(rows.First()[1]), rows.ToDictionary(row => row[2], row => Number(row[3]))))
        );
        Close(Naive.Loss(Harbour, coverage), json.GetProperty("loss").GetDouble());
        Assert.Equal(
            (32, 33, plan.Count),
            (
                json.GetProperty("targets").GetInt32(),
                json.GetProperty("edges").GetInt32(),
                json.GetProperty("support").GetInt32()
            )
        );
        Close(
            1 - (json.GetProperty("lowerBound").GetDouble() / json.GetProperty("loss").GetDouble()),
            json.GetProperty("gap").GetDouble()
        );

        var table = Cells("coverage.csv", "target,value,threshold,coverage,loss,attack");
        Assert.All(table, row => Close(coverage[row[0]], Number(row[3])));
        Close(1, table.Sum(row => Number(row[5])));
    }

    [Fact]
    public void The_text_answers_a_planner()
    {
        var output = Piped(Example2, "solve", "-", "--budget", "4", "--method", "patching").Succeeded().Output;
        Assert.Matches(@"Worst expected loss +1 ", output);
        Assert.Matches(@"Best fixed allocation +2 +this plan loses 50% less", output);
        Assert.Matches(@"Proven lower bound +0\.75 +no plan is more than 25% better", output);
        Assert.Matches(@"50% +4 +a \(3\), c \(1\)|50% +3 +a \(3\)", output);
    }

    [Fact]
    public void The_fractional_optimum_is_called_a_bound()
    {
        Assert.Matches(
            @"(?s)0\.75.*no deployable plan",
            Piped(Example2, "solve", "-", "--budget", "4", "--method", "fractional").Succeeded().Output
        );
        Secgames("solve", HarbourSites, "--budget", "4", "--method", "fractional", "--out", "plan.csv")
            .Refused("no deployable plan");
    }

    [Fact]
    public void A_strategy_that_allocates_nothing_has_one_empty_row()
    {
        Piped(Example2, "solve", "-", "--budget", "0", "--out", "plan.csv").Succeeded();
        Assert.Equal(["1", "1", "", "0"], Assert.Single(Cells("plan.csv", "strategy,probability,target,resource")));
    }

    [Fact]
    public void The_time_limit_returns_a_plan_and_says_so() =>
        Assert.Contains(
            "Stopped early",
            Secgames("solve", HarbourSites, "--edges", HarbourLinks, "--budget", "40", "--time-limit", "0")
                .Succeeded()
                .Output,
            StringComparison.Ordinal
        );

    [Fact]
    public void Every_fault_in_a_file_is_named_with_its_line()
    {
        Write("t.csv", "id,value,threshold\na,two,3\nb,2,-3\na,1,NaN\n");
        Secgames("solve", "t.csv", "--budget", "4")
            .Refused(
                "t.csv:2: the value is 'two'",
                "t.csv:3: the threshold is '-3'",
                "t.csv:4: the id 'a' is repeated; it is first on line 2",
                "t.csv:4: the threshold is 'NaN'"
            );
    }

    [Theory]
    [InlineData("missing.csv --budget 4", "missing.csv: no such file")]
    [InlineData(". --budget 4", "a folder")]
    [InlineData("t.csv", "exactly one of --budget and --budget-share")]
    [InlineData("t.csv --budget 4 --budget-share 0.2", "exactly one")]
    [InlineData("t.csv --budget -1", "--budget is '-1'")]
    [InlineData("t.csv --budget NaN", "--budget is 'NaN'")]
    [InlineData("t.csv --budget 1,5", "--budget is '1,5'")]
    [InlineData("t.csv --budget 4 --support 0", "--support is '0'")]
    [InlineData("t.csv --budget 4 --method best", "--method is 'best'")]
    [InlineData("t.csv --budget 4 --out t.csv", "also an input")]
    [InlineData("t.csv --budget 4 --out a.csv --coverage ./a.csv", "two outputs")]
    [InlineData("t.csv --budget 4 --out no/plan.csv", "folder does not exist")]
    [InlineData("t.csv --budget 4 --out plan.txt", "must end in")]
    public void Bad_usage_exits_2_and_touches_nothing(string arguments, string expected)
    {
        Write("t.csv", Example2);
        Secgames(["solve", .. arguments.Split(' ')]).Refused(expected);
        Assert.Equal(Example2, File.ReadAllText(Assert.Single(Directory.GetFiles(Folder))));
    }

    [Fact]
    public void Control_characters_in_names_do_not_reach_the_terminal()
    {
        Assert.Contains(
            @"\u001b[2Jx",
            Piped("id,value,threshold\n\e[2Jx,1,1\n", "solve", "-", "--budget", "1").Succeeded().Output,
            StringComparison.Ordinal
        );
        Piped("id,value,threshold\n\e[2Jx,1,1\n\e[2Jx,1,1\n", "solve", "-", "--budget", "1")
            .Refused(@"'\u001b[2Jx' is repeated");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private List<string[]> Cells(string file, string header)
    {
        var lines = File.ReadAllLines(At(file));
        Assert.Equal(header, lines[0]);
        return [.. lines.Skip(1).Select(line => line.Split(','))];
    }
}
