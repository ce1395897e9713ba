using System.CommandLine;

namespace SecurityGames.Host;

internal sealed class SampleCommand : Command
{
    private const int MostInTable = 5_000_000;
    private readonly Argument<string> plan = Flags.SavedPlan();
    private readonly NumberOption<int> count = Flags.Count("--count", "N", "How many deployments to draw [default: 1]");
    private readonly NumberOption<long> seed = Flags.Seed(
        "Make the draws repeatable, and so predictable; for tests only"
    );
    private readonly Option<bool> csv = new("--csv") { Description = "Print CSV in place of a table" };
    private readonly Option<string?> output = Flags.Text("--out", "FILE.csv", "Save the draws as CSV");

    public SampleCommand()
        : base("sample", "Draw the next deployments from a saved plan")
    {
        Add(plan);
        this.AddAll(count, seed, csv, output);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var path = parsed.GetValue(output);
        var draws = parsed.GetValue(count) ?? 1;
        OutputFiles.Check([path], parsed.GetValue(plan));
        var saved = PlanFile.Read(parsed.GetRequiredValue(plan)).OrThrow();
        var asTable = path is null && !parsed.GetValue(csv);
        if (asTable)
            Sampling.RequireListable(saved, draws, MostInTable, "entries for a table (--csv takes more)");
        else
            Sampling.RequireListable(saved, draws, Limits.OutputRows, "rows to list");
        if (parsed.GetValue(seed) is not null)
            Terminal.Warn("anyone who knows the seed can predict these draws");

        var deployments = Sampling.Draw(saved, draws, parsed.GetValue(seed)).OrThrow();
        if (path is not null)
            OutputFiles.Write(PlanTables.Deployments(path, saved, deployments));
        else if (asTable)
            Terminal.Print(new Block.Grid(["deployment", "strategy", "resource to"], [.. deployments.Select(Row)]));
        else
            Terminal.PrintFile(PlanTables.Deployments("", saved, deployments));
        return ExitCode.Success;
    }

    private static string[] Row(Deployment deployment) =>
        [Words.Of(deployment.Number), Words.Of(deployment.StrategyNumber), deployment.Strategy.Describe(int.MaxValue)];
}
