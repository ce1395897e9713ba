using System.CommandLine;

namespace SecurityGames.Host;

internal sealed class CheckCommand : Command
{
    private const double DefaultSeconds = 30;
    private readonly Argument<string> plan = Flags.SavedPlan();
    private readonly Option<double?> timeLimit = Flags.Amount(
        "--time-limit",
        "SECONDS",
        $"How long to search when a claim needs that [default: {DefaultSeconds}]"
    );
    private readonly Option<bool> json = Flags.Json();

    public CheckCommand()
        : base("check", "Recompute a saved plan and its claims")
    {
        Add(plan);
        this.AddAll(timeLimit, json);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var (check, _) = Supervisor.Run(parsed.GetValue(timeLimit) ?? DefaultSeconds, new(), options =>
            PlanFile.Check(parsed.GetRequiredValue(plan), options.Stop).OrThrow()
        );
        if (parsed.GetValue(json))
        {
            Terminal.PrintJson(writer =>
            {
                writer.WriteBoolean("passed", check.Passed);
                writer.WriteObjects("findings", check.Findings, finding =>
                {
                    writer.WriteString("claim", finding.Claim);
                    writer.WriteString("outcome", finding.OutcomeName);
                    writer.WriteString("detail", finding.Detail);
                });
            });
        }
        else
        {
            var complete = check.Findings.All(finding => finding.Outcome == CheckOutcome.Verified);
            Terminal.Print(
                Views.Findings(check),
                new Block.Paragraph(
                    !check.Passed ? "The plan FAILED its check."
                    : complete ? "Every claim is verified."
                    : "No claim failed, but not all were settled."
                )
            );
        }
        return check.Passed ? ExitCode.Success : ExitCode.Failed;
    }
}
