namespace SecurityGames.Tests;

/// <summary>
/// Each lesson runs from a folder that is not its own, and prints what the paper or a hand calculation gives.
/// </summary>
public class LessonTests : Scratch
{
    private static readonly Dictionary<string, string> KeyNumbers = new()
    {
        ["01"] = @"loses 3\..*pure +3 .*exact +1 +1 +3 +proven",
        ["02"] = @"3/4 from resources \[15/8, 15/8, 1/4\].*pure +2 .*exact +1 .*fractional +0\.75",
        ["03"] = @"r\[a\] +1\.875.*by -0\.25.*a +0\.375.*Fractional: 0\.75\. All or nothing: 2\.",
        ["04"] = @"2, 2, 1\] +0\.5\n.*\[2, 2, 2, 4\] +0\.6\n",
        ["05"] = @"Step 1, Phase A.*probability 1/2.*Step 3, Phase A.*sum to 2/3",
        ["06"] =
            @"Step 3, Phase B.*1/24.*Step 4, Phase B.*Σp = 5/8, and the coverage is \[1/2, 1/3, 1/3, 1/4, 1/4, 1/6\]",
        ["07"] = @"Coverage: \[1/2, 1/3, 1/3, 1/4, 1/4, 1/6\]",
        ["08"] = @"iteration 1: added a strategy, loss 8\n.*patching +4\.4.*auto +4\.3",
        ["09"] = @"\[4, 2, 2, 2, 2\].*budget 1: 0\.75\. Mixed, budget 2: 0\.9\..*verified: OPT_m ≥ 3\.24324\nrefuted",
        ["10"] = @"custom +(\S+) +\1 +\d+ +proven\n +exact +\1 ",
        ["11"] = @"held in 200 cases.*\n1 target,.*\n2 targets,",
    };

    public static TheoryData<string> Lessons =>
        [.. Directory.GetFiles(Path.Combine(Root, "scripts/lessons")).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Lessons))]
    public void It_prints_its_key_numbers_and_makes_a_page(string lesson)
    {
        var path = Path.Combine(Root, "scripts/lessons", lesson);
        Assert.Matches("(?s)" + KeyNumbers[lesson[..2]], Secgames("run", path).Succeeded().Output);
        Secgames("run", path, "--html", "lesson.html").Succeeded();
        Assert.Contains("Exercise.", File.ReadAllText(At("lesson.html")), StringComparison.Ordinal);
        Assert.DoesNotMatch(@"<mo[^>]*>\\", File.ReadAllText(At("lesson.html")));
    }
}
