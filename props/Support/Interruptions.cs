using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames.Props;

/// <summary>What a solver gave, and whether the interruption came before it was done.</summary>
public sealed record Interrupted<T>(T Result, bool WasCutShort);

/// <summary>A way to stop a solver early, through nothing but the engine and the options that it is given.</summary>
public abstract record Interruption
{
    public abstract Interrupted<T> Run<T>(Func<ILpEngine, SolveOptions, Fin<T>> solve);
}

/// <summary>The caller cancels, as a time limit does, but at a point that can be repeated.</summary>
public abstract record Cancellation : Interruption;

/// <summary>Cancels as the engine is given its k-th model.</summary>
public sealed record CancelAtCall(int K) : Cancellation
{
    public override Interrupted<T> Run<T>(Func<ILpEngine, SolveOptions, Fin<T>> solve)
    {
        using var countdown = new Countdown(K);
        var result = solve(new WrappedEngine(settings => settings, Answer), new() { Stop = countdown.Stop });
        return new(result.ThrowIfFail(), countdown.Stop.IsCancellationRequested);

        Solution Answer(ISolver solver, Model model, CancellationToken stop)
        {
            countdown.Tick();
            return solver.Solve(model, stop);
        }
    }
}

/// <summary>Cancels at the solver's k-th report of progress.</summary>
public sealed record CancelAtReport(int K) : Cancellation
{
    public override Interrupted<T> Run<T>(Func<ILpEngine, SolveOptions, Fin<T>> solve)
    {
        using var countdown = new Countdown(K);
        var result = solve(Engine, new() { Stop = countdown.Stop, Progress = _ => countdown.Tick() });
        return new(result.ThrowIfFail(), countdown.Stop.IsCancellationRequested);
    }
}

/// <summary>Nobody cancels, but the engine gives up on mixed-integer models before it has a proof.</summary>
public abstract record UnfinishedSearch : Interruption
{
    public sealed override Interrupted<T> Run<T>(Func<ILpEngine, SolveOptions, Fin<T>> solve)
    {
        var gaveUp = false;
        var result = solve(new WrappedEngine(Limited, Answer), new());
        return new(result.ThrowIfFail(), gaveUp);

        Solution Answer(ISolver solver, Model model, CancellationToken stop)
        {
            var isContinuous = model.Decisions.All(decision => decision.Kind == DecisionKind.Continuous);
            if (isContinuous)
                return solver.Solve(model, stop);
            var solution = Search(solver, model, stop);
            if (solution is Solution.Feasible or Solution.Stopped)
                gaveUp = true;
            return solution;
        }
    }

    protected virtual SolverSettings Limited(SolverSettings settings) => settings;

    protected virtual Solution Search(ISolver solver, Model model, CancellationToken token) =>
        solver.Solve(model, token);
}

/// <summary>Branch and bound may visit only this many nodes.</summary>
public sealed record NodeLimit(int Nodes) : UnfinishedSearch
{
    protected override SolverSettings Limited(SolverSettings settings) => settings with { NodeLimit = Nodes };
}

/// <summary>
/// The engine answers with a point that misses the optimum by at least this many percent, and a true bound. Small
/// games are mostly solved at the first node, so this stands in for what a node limit does to a large one.
/// </summary>
public sealed record SuboptimalAnswer(int Percent) : UnfinishedSearch
{
    protected override Solution Search(ISolver solver, Model model, CancellationToken token)
    {
        var best = solver.Solve(model, token);
        if (best is not Solution.Optimal optimal)
            return best;

        var objective = model.Objective.Expression;
        var miss = Math.Abs(optimal.Objective) * Percent / 100;
        var missesTheOptimum =
            model.Objective.Sense == Sense.Maximize
                ? objective <= optimal.Objective - miss
                : objective >= optimal.Objective + miss;
        if (solver.Solve(model.SubjectTo("suboptimal", missesTheOptimum), token) is not Solution.Optimal worse)
            return new Solution.Stopped();
        return new Solution.Feasible(new(model, worse.Objective, worse.Point.Values, duals: []), optimal.Bound);
    }
}

/// <summary>Random interruptions, for <c>[Property(Arbitrary = [typeof(Interruptions)])]</c>.</summary>
public static class Interruptions
{
    /// <summary>Some runs take one step and some take a hundred, so k is drawn on several scales.</summary>
    private static readonly Gen<int> Step = Gen.Elements(1, 4, 16, 64).SelectMany(most => Gen.Choose(1, most));

    public static Arbitrary<CancelAtReport> AtReports() => Step.Select(k => new CancelAtReport(k)).ToArbitrary();

    public static Arbitrary<Cancellation> Cancellations()
    {
        var atCalls = Step.Select(Cancellation (k) => new CancelAtCall(k));
        var atReports = Step.Select(Cancellation (k) => new CancelAtReport(k));
        return Gen.OneOf(atCalls, atReports).ToArbitrary();
    }

    public static Arbitrary<UnfinishedSearch> UnfinishedSearches()
    {
        var limits = Gen.Choose(0, 2).Select(UnfinishedSearch (nodes) => new NodeLimit(nodes));
        var answers = Gen.Choose(1, 100).Select(UnfinishedSearch (percent) => new SuboptimalAnswer(percent));
        return Gen.OneOf(limits, answers).ToArbitrary();
    }

    /// <summary>For a single search, which reports no progress and solves only two models.</summary>
    public static Arbitrary<Interruption> ThroughTheEngine()
    {
        var cancellations = Gen.Choose(1, 2).Select(Interruption (k) => new CancelAtCall(k));
        var searches = UnfinishedSearches().Generator.Select(Interruption (search) => search);
        return Gen.OneOf(cancellations, searches).ToArbitrary();
    }
}

/// <summary>Cancels at its last tick. Solvers may tick it from several threads.</summary>
internal sealed class Countdown(int ticks) : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private int left = ticks;

    public CancellationToken Stop => source.Token;

    public void Tick()
    {
        if (Interlocked.Decrement(ref left) == 0)
            source.Cancel();
    }

    public void Dispose() => source.Dispose();
}
