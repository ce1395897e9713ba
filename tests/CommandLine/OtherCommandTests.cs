using System.Globalization;
using System.Text.RegularExpressions;

namespace SecurityGames.Tests;

public partial class OtherCommandTests : Scratch
{
    [SkippableTheory]
    [InlineData("paper-20-sharing", "lp", "--lp")]
    [InlineData("paper-20-sharing", "mps", "--freemps")]
    [InlineData("zero-value-zero-threshold", "lp", "--lp")]
    [InlineData("cities-20-isolated", "mps", "--freemps")]
    public void Glpsol_solves_an_export_to_the_fractional_optimum(string name, string format, string flag)
    {
        Skip.If(OnPath("glpsol") is null, "glpsol is not installed");
        GameExport.Write(Known[name].Game, At($"model.{format}")).OrThrow();
        Finish(Start("glpsol", flag, $"model.{format}", "-o", "solution.txt")).Succeeded();
        Close(
            Known[name].Fractional,
            double.Parse(
                Objective().Match(File.ReadAllText(At("solution.txt"))).Groups[1].Value,
                CultureInfo.InvariantCulture
            )
        );
    }

    [SkippableTheory]
    [InlineData(1e13, 1)]
    [InlineData(1e20, 1e3)]
    [InlineData(1e6, 1e-7)]
    [InlineData(1, 1e-13)]
    [InlineData(1e-6, 1e7)]
    [InlineData(1e7, 1.5)]
    [InlineData(1, 1e6)]
    public void An_export_keeps_its_optimum_at_any_scale(double value, double threshold)
    {
        Skip.If(OnPath("glpsol") is null, "glpsol is not installed");

        // Example 2, whose OPT_f is 3/4.
        var game = GameOf(4 * threshold, (2 * value, 3 * threshold), (2 * value, 3 * threshold), (value, threshold));
        foreach (var (file, flag) in new[] { ("model.mps", "--freemps"), ("model.lp", "--lp") })
        {
            GameExport.Write(game, At(file)).OrThrow();
            Finish(Start("glpsol", flag, file, "-o", "solution.txt")).Succeeded();
            var optimum = Objective().Match(File.ReadAllText(At("solution.txt"))).Groups[1].Value;
            Close(0.75 * value, double.Parse(optimum, CultureInfo.InvariantCulture));
        }
    }

    [Fact]
    public void The_normal_form_of_Example_2_is_as_worked_by_hand()
    {
        Piped("id,value,threshold\na,2,3\nb,2,3\nc,0.5,1\n", "export", "-", "--budget", "4", "--out", "game.nfg")
            .Succeeded();
        Assert.Equal(
            """NFG 1 R "Security game" { "Defender" "Attacker" } """
                + """{ { "{a, c}" "{b, c}" } { "a" "b" "c" } } "" 0 0 -2 2 -2 2 0 0 0 0 0 0""",
            string.Join(' ', File.ReadAllText(At("game.nfg")).Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries))
        );
        Secgames("export", HarbourSites, "--budget", "4", "--out", "big.nfg").Refused("more than 16 targets");
    }

    [Fact]
    public void Generate_draws_as_the_paper_does_on_either_kind_of_network()
    {
        Secgames("generate", "--targets", "2000", "--edge-count", "5000", "--seed", "3", "--out", "one").Succeeded();
        Secgames("generate", "--network", "one/edges.csv", "--out", "two").Succeeded();
        var (synthetic, redrawn) = (
            GameFile.Read(At("one/targets.csv"), At("one/edges.csv"), 0).OrThrow(),
            GameFile.Read(At("two/targets.csv"), At("two/edges.csv"), 0).OrThrow()
        );
        Assert.Equal(
            (2000, 5000, 2000, 5000),
            (synthetic.Targets.Count, synthetic.EdgeCount, redrawn.Targets.Count, redrawn.EdgeCount)
        );
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8, 9], synthetic.Values.Distinct().Order());
        Assert.Equal(
            [1, 5.5, 10, 0.5],
            [
                synthetic.Thresholds.Min(),
                synthetic.Thresholds.Average(),
                synthetic.Thresholds.Max(),
                0.5 + (10 * (synthetic.Edges.Average(edge => edge.Weight) - 0.5)),
            ],
            (a, b) => Math.Abs(a - b) < 0.2
        );
        Secgames("generate", "--network", "one/edges.csv", "--out", "one").Refused("also an input");
        Secgames("generate", "--targets", "3", "--edge-count", "4", "--out", "three").Refused("from 0 to 3 edges");
    }

    [Fact]
    public void A_seed_keeps_its_meaning()
    {
        // The published first output of SplitMix64 from 0, and a game saved by the first release.
        Assert.Equal(0xE220A8397B1DCDAF, new SeededRandom(0).NextBits());
        var saved = PlanFile.Read(Path.Combine(Root, "tests/Data/plan-v1-clusters.json")).OrThrow().Game;
        Assert.Equal(saved, RandomGames.Create(70, 100, seed: 1).WithBudget(saved.Budget));
    }

    [Fact]
    public void Sweep_finds_the_steps_of_Example_2_and_the_least_budget()
    {
        Write("t.csv", "id,value,threshold\na,2,3\nb,2,3\nc,1,1\n");
        var json = Secgames(
            "sweep",
            "t.csv",
            "--steps",
            "7",
            "--loss",
            "1",
            "--json",
            "--out",
            "sweep.csv",
            "--chart",
            "sweep.png",
            "--report",
            "sweep.html"
        ).Json;
        Assert.Equal(
            [2, 2, 2, 1, 1, 1, 0.5, 0],
            json.GetProperty("points")
                .EnumerateArray()
                .Select(point => Math.Round(point.GetProperty("loss").GetDouble(), 6))
        );
        Close(3, json.GetProperty("leastBudget").GetDouble(), 2e-3);
        Assert.InRange(json.GetProperty("leastBudgetLowerBound").GetDouble(), 2.99, 3 + 1e-9);
        Assert.Equal(9, File.ReadAllLines(At("sweep.csv")).Length);
        Assert.Equal("PNG"u8, File.ReadAllBytes(At("sweep.png")).AsSpan(1, 3));
    }

    [GeneratedRegex(@"Objective:\s+loss = (\S+)")]
    private static partial Regex Objective();
}
