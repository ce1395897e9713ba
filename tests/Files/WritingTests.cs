namespace SecurityGames.Tests;

public class WritingTests : Scratch
{
    [Fact]
    public void Names_that_look_like_formulas_are_written_as_text_and_read_back()
    {
        string[] ids = ["=SUM(A1)", "+1", "-5", "@home", "'=quoted", "'plain", "a;=b"];
        var game = GameValidation.Build(0, [.. ids.Select(id => new Target(id, 1, 1))], [new("-5", "=SUM(A1)", 1)]);
        GameFile.Write(game, At("t.csv"), At("e.csv")).OrThrow();
        Assert.Equal(
            ["'=SUM(A1),1,1", "'+1,1,1", "'-5,1,1", "'@home,1,1", "''=quoted,1,1", "'plain,1,1", "\"a;=b\",1,1"],
            File.ReadLines(At("t.csv")).Skip(1)
        );
        Assert.Equal(game, GameFile.Read(At("t.csv"), At("e.csv"), 0).OrThrow());
    }

    [Fact]
    public void A_failure_part_way_leaves_every_earlier_file_whole()
    {
        var (first, second) = (Write("a.csv", "old a"), Write("b.csv", "old b"));
        var result = OutputFiles.TryWrite(Output.Text(first, writer => writer.Write("new a")), new(second, stream =>
            {
                stream.Write("half"u8);
                throw new IOException("No space left on device");
            }));
        Assert.Contains("b.csv: it cannot be written: No space left", ErrorOf(result), StringComparison.Ordinal);
        Assert.Equal(["old a", "old b"], Directory.GetFiles(Folder).Order().Select(File.ReadAllText));
    }

    [SkippableFact]
    public void Links_are_seen_through_and_permissions_kept()
    {
        Skip.If(OperatingSystem.IsWindows());
        if (OperatingSystem.IsWindows())
            return;
        var input = Write("data/t.csv", File.ReadAllText(HarbourSites));
        Directory.CreateSymbolicLink(At("alias"), At("data"));
        Secgames("solve", input, "--budget", "9", "--coverage", "alias/t.csv").Refused("also an input");

        File.SetUnixFileMode(Write("plan.json", ""), UnixFileMode.UserRead | UnixFileMode.UserWrite);
        Secgames("solve", input, "--budget", "9", "--method", "pure", "--out", "plan.json").Succeeded();
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(At("plan.json")));
    }

    [Fact]
    public void A_plan_with_billions_of_rows_is_refused_as_CSV_and_is_small_as_a_report()
    {
        var plan = CombSolver.Solve(RandomGames.Create(100_000), Engine, new()).OrThrow();
        Assert.Contains(
            "a .json plan is compact",
            ErrorOf(PlanFile.Write(plan, At("plan.csv"))),
            StringComparison.Ordinal
        );
        PlanFile.WriteReport(plan, At("report.html")).OrThrow();
        Assert.InRange(new FileInfo(Assert.Single(Directory.GetFiles(Folder))).Length, 10_000, 200_000);
    }
}
