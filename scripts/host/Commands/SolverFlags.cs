using System.CommandLine;

namespace SecurityGames.Host;

/// <summary>The options that choose a solver and its effort.</summary>
internal sealed class SolverFlags
{
    public const string Fractional = "fractional";

    private static readonly OrderedDictionary<string, GameSolver> Solvers = new()
    {
        ["auto"] = AutoSolver.Solve,
        ["pure"] = PureSolver.Solve,
        ["patching"] = PatchingSolver.Solve,
        ["rounding"] = RoundingSolver.Solve,
        ["comb"] = CombSolver.Solve,
        ["exact"] = ExactSolver.Solve,
    };

    private readonly Option<string?> method;
    private readonly NumberOption<int> support = Flags.Count(
        "--support",
        "D",
        $"The most pure strategies, for auto and patching [default: {SolveOptions.DefaultSupport}]"
    );
    private readonly NumberOption<double> effort = Flags.Amount(
        "--effort",
        "X",
        "For auto: X times the usual work, which never gives a worse plan [default: 1]"
    );
    private readonly Option<bool> bestMix = new("--best-mix")
    {
        Description = "For rounding: the best odds over its strategies, in place of its own",
    };
    private readonly NumberOption<long> seed = Flags.Seed("Fixes the solver's random choices [default: 0]");
    private readonly NumberOption<double> timeLimit = Flags.Amount(
        "--time-limit",
        "SECONDS",
        "Stop solving after this long, with the best result so far"
    );

    public SolverFlags(Command command, params string[] otherMethods)
    {
        method = Flags.Choice("--method", "The solver [default: auto]", [.. Solvers.Keys, .. otherMethods]);
        command.AddAll(method, support, effort, bestMix, seed, timeLimit);
    }

    public string Method(ParseResult parsed) => parsed.GetValue(method) ?? "auto";

    public GameSolver Solver(ParseResult parsed) =>
        parsed.GetValue(bestMix) ? RoundingSolver.SolveBestMix : Solvers[Method(parsed)];

    public (Plan Plan, double Seconds) Solve(ParseResult parsed, Game game) =>
        Supervise(parsed, options => Solver(parsed)(game, OrToolsEngine.Instance, options).OrThrow());

    /// <summary>Runs the work under the time limit and Ctrl-C, with progress shown.</summary>
    public (T Result, double Seconds) Supervise<T>(ParseResult parsed, Func<SolveOptions, T> work)
    {
        if (parsed.GetValue(bestMix) && Method(parsed) != "rounding")
            throw Failure.Input("--best-mix needs --method rounding");
        if (parsed.GetValue(support) is not null && Method(parsed) is not ("auto" or "patching"))
            Terminal.Warn($"--support has no effect on --method {Method(parsed)}");
        if (parsed.GetValue(effort) is not null && Method(parsed) != "auto")
            Terminal.Warn($"--effort has no effect on --method {Method(parsed)}");
        var options = new SolveOptions
        {
            Effort = parsed.GetValue(effort) ?? 1,
            Support = parsed.GetValue(support) ?? SolveOptions.DefaultSupport,
            Seed = parsed.GetValue(seed) ?? 0,
        };
        return Supervisor.Run(parsed.GetValue(timeLimit), options, work);
    }
}
