using System.CommandLine;

namespace SecurityGames.Host;

internal sealed class SolveCommand : Command
{
    private readonly BudgetFlags budget;
    private readonly SolverFlags solver;
    private readonly GameFlags input;
    private readonly Option<string?> output = Flags.Text("--out", "FILE", "Save the plan, as .json or .csv");
    private readonly Option<string?> coverage = Flags.Text(
        "--coverage",
        "FILE.csv",
        "Save each target's coverage, loss and odds of attack"
    );
    private readonly Option<string?> report = Flags.Text(
        "--report",
        "FILE.html",
        "Save one page for whoever must act on the plan"
    );
    private readonly Option<bool> json = Flags.Json();

    public SolveCommand()
        : base("solve", "Find what to deploy and with which odds")
    {
        budget = new(this);
        solver = new(this, SolverFlags.Fractional);
        this.AddAll(output, coverage, report, json);
        input = new(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var planPath = parsed.GetValue(output);
        var coveragePath = parsed.GetValue(coverage);
        var reportPath = parsed.GetValue(report);
        var fractional = solver.Method(parsed) == SolverFlags.Fractional;
        if (fractional && (planPath ?? reportPath) is not null)
        {
            throw Failure.Input(
                "--method fractional gives a bound and no deployable plan, "
                    + "so there is nothing for --out or --report; --coverage saves its fractions"
            );
        }
        if (planPath is not null)
            OutputFiles.Extension(planPath, PlanFile.Extensions);
        OutputFiles.Check([planPath, coveragePath, reportPath], input.Paths(parsed));

        var game = budget.Apply(parsed, input.Load(parsed));
        var outcome = fractional ? SolveFractional(parsed, game) : SolvePlan(parsed, game);
        if (parsed.GetValue(json))
            PrintJson(solver.Method(parsed), game, outcome);
        else
            Terminal.Print([new Block.Paragraph(game.ToString()), .. outcome.Summary()]);

        // The answer is printed first, so that a disk that fills up does not lose it.
        OutputFiles.Write([
            .. outcome.Files(),
            .. Output.If(coveragePath, path => PlanTables.Coverage(path, game, outcome.Coverage, outcome.Certificate)),
        ]);
        return ExitCode.Success;
    }

    private Outcome SolveFractional(ParseResult parsed, Game game)
    {
        var (optimum, seconds) = solver.Supervise(parsed, options =>
            FractionalOptimum.Solve(game, OrToolsEngine.Instance, options).OrThrow()
        );
        return new(
            optimum.Loss,
            optimum.LowerBound,
            Support: 0,
            IsOptimal: false,
            optimum.StoppedEarly,
            seconds,
            Notes: [],
            optimum.Coverage,
            optimum.Certificate,
            () => PlanView.Summary(optimum),
            Files: () => []
        );
    }

    private Outcome SolvePlan(ParseResult parsed, Game game)
    {
        var (plan, seconds) = solver.Supervise(parsed, options =>
            solver.Solver(parsed)(game, OrToolsEngine.Instance, options).OrThrow()
        );
        return new(
            plan.Loss,
            plan.LowerBound,
            plan.Support,
            plan.IsOptimal,
            plan.Provenance.StoppedEarly,
            seconds,
            plan.Provenance.Notes,
            plan.Coverage,
            plan.Certificate,
            () => PlanView.Summary(plan),
            Files
        );

        IEnumerable<Output> Files() =>
            [
                .. Output.If(parsed.GetValue(output), path => PlanFile.OutputFor(plan, path)),
                .. Output.If(parsed.GetValue(report), path => PlanReport.OutputFor(plan, path)),
            ];
    }

    private static void PrintJson(string method, Game game, Outcome outcome)
    {
        if (outcome.StoppedEarly)
            Terminal.Warn("stopped early: this is the best result found so far");
        Terminal.PrintJson(json =>
        {
            json.WriteString("method", method);
            json.WriteNumber("targets", game.Count);
            json.WriteNumber("edges", game.EdgeCount);
            json.WriteNumber("budget", game.Budget);
            json.WriteNumber("loss", outcome.Loss);
            json.WriteNumber("lowerBound", outcome.LowerBound);
            json.WriteNumber("gap", Tolerance.Gap(outcome.Loss, outcome.LowerBound));
            json.WriteNumber("support", outcome.Support);
            json.WriteBoolean("optimal", outcome.IsOptimal);
            json.WriteNumber("seconds", outcome.Seconds);
            json.WriteBoolean("stoppedEarly", outcome.StoppedEarly);
            json.WriteStartArray("notes");
            foreach (var note in outcome.Notes)
                json.WriteStringValue(note);
            json.WriteEndArray();
        });
    }

    /// <summary>What a plan and a fractional optimum have in common for output.</summary>
    private sealed record Outcome(
        double Loss,
        double LowerBound,
        int Support,
        bool IsOptimal,
        bool StoppedEarly,
        double Seconds,
        ValueArray<string> Notes,
        ValueArray<double> Coverage,
        Certificate Certificate,
        Func<IEnumerable<Block>> Summary,
        Func<IEnumerable<Output>> Files
    );
}
