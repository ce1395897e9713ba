using Google.OrTools.LinearSolver;
using SecurityGames.Lp;
using static Google.OrTools.LinearSolver.Solver;

namespace SecurityGames;

/// <summary>Runs OR-Tools on a loaded model and turns its statuses into solutions.</summary>
internal sealed class OrToolsSolver(SolverSettings settings) : ISolver
{
    /// <summary>Tighter than the default, so that a set just over the budget does not pass for one that fits.</summary>
    private const double IntegerFeasibility = 1e-8;

    private const double ScipInfinity = 1e20;

    private static readonly TimeSpan BetweenInterrupts = TimeSpan.FromMilliseconds(5);

    private LoadedModel? loaded;

    static OrToolsSolver() => NativeLibraries.FindFor(typeof(Solver).Assembly);

    public Solution Solve(Model model, CancellationToken cancellation = default)
    {
        if (cancellation.IsCancellationRequested)
            return new Solution.Stopped();
        try
        {
            var solution = Run(model, OrToolsParameters.Warm(settings, model.Constraints.Count), cancellation);
            var isCutShort =
                solution is Solution.Feasible or Solution.Stopped
                && (settings.WorkLimit is not null || cancellation.IsCancellationRequested);
            if (solution is not Solution.Optimal && !isCutShort && loaded is { IsInteger: false })
            {
                // A stale basis, a cycle or unlucky scaling can defeat simplex; presolve from scratch usually does not
                // mind.
                Dispose();
                solution = Run(model, OrToolsParameters.Cold(settings, model.Constraints.Count), cancellation);
            }
            return solution is Solution.Infeasible or Solution.Unbounded
                ? InfeasibleOrUnbounded(model, cancellation)
                : solution;
        }
        catch (OperationCanceledException)
        {
            Dispose();
            return new Solution.Stopped();
        }
        catch (Exception failure)
            when (failure is SecurityGamesException or TypeInitializationException or DllNotFoundException)
        {
            Dispose();
            var advice = NativeLibraries.Advice("OR-Tools", $"Google.OrTools.runtime.{NativeLibraries.Platforms[0]}");
            return new Solution.Failed(failure is SecurityGamesException ? failure.Message : advice);
        }
    }

    public void Dispose()
    {
        loaded?.Dispose();
        loaded = null;
    }

    // OR-Tools reports some unbounded models as infeasible. Without an objective only true infeasibility is left.
    private Solution InfeasibleOrUnbounded(Model model, CancellationToken cancellation)
    {
        using var fresh = new OrToolsSolver(settings);
        var aimless = model with { Objective = new(Sense.Minimize, 0 * model.Objective.Expression) };
        var solution = fresh.Run(aimless, "", cancellation);
        return solution is Solution.Optimal or Solution.Feasible ? new Solution.Unbounded() : solution;
    }

    private Solution Run(Model model, string lpParameters, CancellationToken cancellation)
    {
        if (loaded is null || !loaded.TryUpdate(model, cancellation))
        {
            Dispose();
            loaded = LoadedModel.Of(
                model,
                settings.Algorithm == LpAlgorithm.FirstOrder ? "PDLP" : "GLOP",
                cancellation
            );
        }
        if (loaded.HasEmptyDomain)
            return new Solution.Infeasible();

        var parameters = loaded.IsInteger ? OrToolsParameters.BranchAndBound(settings) : lpParameters;
        loaded.Native.SetSolverSpecificParametersAsString(parameters);
        var status = SolveUntil(loaded.Native, loaded.IsInteger, cancellation);
        var hasLimit = loaded.IsInteger ? settings.NodeLimit is not null : settings.WorkLimit is not null;
        return status switch
        {
            ResultStatus.OPTIMAL => Optimal(loaded, model),
            ResultStatus.FEASIBLE => Unfinished(loaded, model),
            _ when cancellation.IsCancellationRequested => new Solution.Stopped(),
            ResultStatus.INFEASIBLE => new Solution.Infeasible(),
            ResultStatus.UNBOUNDED => new Solution.Unbounded(),
            ResultStatus.NOT_SOLVED when hasLimit => new Solution.Stopped(),
            _ => new Solution.Failed($"OR-Tools answered {status}"),
        };
    }

    // A first-order method stops near the optimum, on either side of it, and so proves nothing.
    private Solution.Optimal Optimal(LoadedModel solved, Model model)
    {
        var point = solved.Read(model, withDuals: !solved.IsInteger);
        if (solved.IsInteger)
            return new(point, SearchBound(solved));
        return new(point, settings.Algorithm == LpAlgorithm.FirstOrder ? NoBound(model) : point.Objective);
    }

    // Branch and bound has a proven bound at every moment. An LP that was cut short proves nothing.
    private static Solution.Feasible Unfinished(LoadedModel solved, Model model) =>
        new(solved.Read(model, withDuals: false), solved.IsInteger ? SearchBound(solved) : NoBound(model));

    private static double SearchBound(LoadedModel solved)
    {
        var bound = solved.Native.Objective().BestBound();
        return Math.Abs(bound) >= ScipInfinity ? double.CopySign(double.PositiveInfinity, bound) : bound;
    }

    private static double NoBound(Model model) =>
        model.Objective.Sense == Sense.Minimize ? double.NegativeInfinity : double.PositiveInfinity;

    private static ResultStatus SolveUntil(Solver native, bool isInteger, CancellationToken cancellation)
    {
        using var parameters = new MPSolverParameters();
        if (isInteger)
        {
            parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            parameters.SetDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, IntegerFeasibility);
        }

        // An interruption that arrives while the engine is still loading is forgotten, so it is repeated.
        Alarm? interrupter = null;
        try
        {
            using var registration = cancellation.Register(() =>
                interrupter = new(() => native.InterruptSolve(), TimeSpan.Zero, BetweenInterrupts)
            );
            return native.Solve(parameters);
        }
        finally
        {
            interrupter?.Dispose();
        }
    }
}
