namespace SecurityGames.Tests;

public class ExperimentTests : Scratch
{
    [Theory]
    [InlineData("figures", @"(?s)Email-S.*OPT_f.*comb.*Email-S \(synthetic\)")]
    [InlineData("tables", @"(?s)OPT_f\(R − θmax\) +4\.161 +(\S+) .*L_m\(D, p\) +4\.161 +\1 ")]
    [InlineData("large-networks", @"Email-L \(synthetic\) +107 +107 ")]
    [InlineData("solvers", @"sharing, 10 targets +yes")]
    [InlineData("benchmark", @"isolated, 100 +rounding .* 1\n")]
    public void The_small_setting_runs(string name, string expected) =>
        Assert.Matches(expected, Secgames("run", Path.Combine(Root, $"scripts/experiments/{name}.csx"), "--", "--small").Succeeded().Output);
}
