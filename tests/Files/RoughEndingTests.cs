using System.Text.Json.Nodes;

namespace SecurityGames.Tests;

/// <summary>Outputs that are no files, signals, too little memory, and damaged plans.</summary>
public class RoughEndingTests : Scratch
{
    [SkippableFact]
    public void A_named_pipe_is_refused_and_left_as_it_is()
    {
        Skip.If(OnPath("mkfifo") is null);
        Finish(Start("mkfifo", "plan.json")).Succeeded();
        Secgames("solve", HarbourSites, "--budget", "9", "--out", "plan.json").Refused("a pipe");
        Finish(Start("test", "-p", "plan.json")).Succeeded();
    }

    [SkippableTheory]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public void A_signal_in_the_middle_of_writing_leaves_nothing(string signal)
    {
        Skip.If(OperatingSystem.IsWindows());
        var process = Start("dotnet", Tool, "generate", "--targets", "3000000", "--out", ".");
        using var run = new Conversation(process, process.StandardOutput);
        Assert.True(SpinWait.SpinUntil(IsWriting, TimeSpan.FromMinutes(1)));
        run.Signal(signal);
        Assert.NotEqual(0, run.Exit());
        Assert.Empty(Directory.GetFiles(Folder));

        bool IsWriting() => Directory.GetFiles(Folder).Any(file => new FileInfo(file) is { Exists: true, Length: > 0 });
    }

    [Theory]
    [InlineData("20000000", 2, "needs over 1,144 MB of memory")]
    [InlineData("1000000", 1, "the memory ran out at 64 MB")]
    public void Too_little_memory_is_said_in_one_line(string targets, int exit, string expected)
    {
        Variables["DOTNET_GCHeapHardLimit"] = "4000000";
        var ran = Secgames("generate", "--targets", targets, "--out", "drawn");
        Assert.Equal(exit, ran.Exit);
        Assert.Contains(expected, Assert.Single(ran.Errors.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "\"budget\":",
        "\"budget\": \"x\", \"was\":",
        "budget' is unknown, repeated, or has the wrong kind of value"
    )]
    [InlineData("\"budget\":", "\"budget\"", "its JSON is broken")]
    public void A_damaged_plan_is_described_in_its_own_terms(string part, string damaged, string expected)
    {
        PlanFile.Write(Prelude.Auto(Prelude.Example2()), At("plan.json")).OrThrow();
        Write("plan.json", File.ReadAllText(At("plan.json")).Replace(part, damaged, StringComparison.Ordinal));
        Assert.Contains(expected, ErrorOf(PlanFile.Read(At("plan.json"))), StringComparison.Ordinal);

        var hollow = JsonNode
            .Parse(File.ReadAllText(Directory.GetFiles(Path.Combine(Root, "tests/Data"), "plan-v1*.json")[0]))!
            .AsObject();
        hollow.Remove("game");
        Assert.EndsWith(
            "the file lacks 'game'",
            ErrorOf(PlanFile.Read(Write("hollow.json", hollow.ToJsonString()))),
            StringComparison.Ordinal
        );
    }
}
