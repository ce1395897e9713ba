namespace SecurityGames;

/// <summary>The result of checking a plan, as a table.</summary>
internal static class CheckView
{
    public static Block.Grid Of(PlanCheck check) => new(["claim", "result", "detail"], [.. check.Findings.Select(Row)]);

    private static string[] Row(Finding finding) => [finding.Claim, finding.OutcomeName, finding.Detail];
}
