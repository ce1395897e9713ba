using System.CommandLine;

namespace SecurityGames.Host;

internal sealed class CheckCommand : Command
{
    private const double DefaultSeconds = 30;
    private readonly Argument<string> plan = Flags.SavedPlan();
    private readonly NumberOption<double> timeLimit = Flags.Amount(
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
        var path = parsed.GetRequiredValue(plan);
        var seconds = parsed.GetValue(timeLimit) ?? DefaultSeconds;
        var check = Supervisor.Run(seconds, new(), options => PlanFile.Check(path, options.Stop).OrThrow()).Result;
        if (parsed.GetValue(json))
            PrintJson(check);
        else
            Terminal.Print(CheckView.Of(check), new Block.Paragraph(Verdict(check)));
        return check.Passed ? ExitCode.Success : ExitCode.Failed;
    }

    private static string Verdict(PlanCheck check)
    {
        if (!check.Passed)
            return "The plan FAILED its check.";
        var isComplete = check.Findings.All(finding => finding.Outcome == CheckOutcome.Verified);
        return isComplete ? "Every claim is verified." : "No claim failed, but not all were settled.";
    }

    private static void PrintJson(PlanCheck check) =>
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
