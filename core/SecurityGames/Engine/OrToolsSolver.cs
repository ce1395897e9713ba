using Google.OrTools.LinearSolver;
using SecurityGames.Lp;
using static Google.OrTools.LinearSolver.Solver;

namespace SecurityGames;

/// <summary>Runs OR-Tools on a loaded model and turns its statuses into solutions.</summary>
internal sealed class OrToolsSolver(SolverSettings settings) : ISolver
{
    private const string WarmSimplex =
        "use_preprocessing:false primal_feasibility_tolerance:1e-9 dual_feasibility_tolerance:1e-9";

    // SCIP would otherwise take over Ctrl-C. On small replies its cutting rounds, restarts and dearer heuristics cost more than they save.
    private const string BranchAndBound = """
        misc/catchctrlc = FALSE
        separating/maxroundsroot = 5
        separating/maxrounds = 0
        presolving/maxrestarts = 0
        heuristics/alns/freq = -1
        heuristics/crossover/freq = -1
        heuristics/feaspump/freq = -1
        heuristics/gins/freq = -1
        heuristics/intshifting/freq = -1
        heuristics/rens/freq = -1
        heuristics/rins/freq = -1
        heuristics/shifting/freq = -1
        """;

    private LoadedModel? loaded;

    private string WorkLimit =>
        settings.WorkLimit is { } limit ? $" max_deterministic_time:{Words.Exactly(limit)}" : "";

    public Solution Solve(Model model, CancellationToken cancellation = default)
    {
        if (cancellation.IsCancellationRequested)
            return new Solution.Stopped();
        try
        {
            var solution = Run(model, Parameters(), cancellation);
            if (solution is Solution.Failed && loaded is { IsInteger: false })
            {
                // A stale basis or unlucky scaling can defeat simplex; presolve from scratch usually does not mind.
                Dispose();
                solution = Run(
                    model,
                    settings.Algorithm == LpAlgorithm.FirstOrder ? Parameters() : WorkLimit,
                    cancellation
                );
            }
            return solution is Solution.Infeasible or Solution.Unbounded
                ? InfeasibleOrUnbounded(model, cancellation)
                : solution;
        }
        catch (Exception failure)
            when (failure is SecurityGamesException or TypeInitializationException or DllNotFoundException)
        {
            Dispose();
            return new Solution.Failed(failure.GetBaseException().Message);
        }
    }

    public void Dispose()
    {
        loaded?.Dispose();
        loaded = null;
    }

    private string Parameters() =>
        settings.Algorithm switch
        {
            LpAlgorithm.FirstOrder =>
                $"termination_criteria {{ simple_optimality_criteria {{ eps_optimal_relative: {Words.Exactly(settings.Accuracy)} eps_optimal_absolute: 1e-9 }} }} num_threads: 2 num_shards: 8",
            // A new column changes the scaling, and GLOP then takes the matrix for a new one and drops its basis.
            LpAlgorithm.PrimalSimplex => WarmSimplex
                + WorkLimit
                + " use_scaling:false allow_simplex_algorithm_change:true",
            _ => WarmSimplex
                + WorkLimit
                + " use_dual_simplex:true"
                + (settings.IsNormalised ? " use_scaling:false" : ""),
        };

    // OR-Tools reports some unbounded models as infeasible. Without an objective only true infeasibility is left.
    private Solution InfeasibleOrUnbounded(Model model, CancellationToken cancellation)
    {
        using var fresh = new OrToolsSolver(settings);
        return fresh.Run(
            model with
            {
                Objective = new(Sense.Minimize, 0 * model.Objective.Expression),
            },
            "",
            cancellation
        ) switch
        {
            Solution.Optimal or Solution.Feasible => new Solution.Unbounded(),
            var other => other,
        };
    }

    private Solution Run(Model model, string lpParameters, CancellationToken cancellation)
    {
        if (loaded is null || !loaded.TryUpdate(model))
        {
            Dispose();
            loaded = LoadedModel.Of(model, settings.Algorithm == LpAlgorithm.FirstOrder ? "PDLP" : "GLOP");
        }
        if (loaded.HasEmptyDomain)
            return new Solution.Infeasible();

        var native = loaded.Native;
        native.SetSolverSpecificParametersAsString(
            loaded.IsInteger ? $"{BranchAndBound}\nlimits/totalnodes = {settings.NodeLimit ?? -1}" : lpParameters
        );
        var status = SolveUntil(native, loaded.IsInteger, cancellation);
        return status switch
        {
            ResultStatus.OPTIMAL => new Solution.Optimal(
                loaded.Read(model, withDuals: !loaded.IsInteger),
                loaded.IsInteger ? native.Objective().BestBound() : native.Objective().Value()
            ),
            ResultStatus.FEASIBLE => new Solution.Feasible(
                loaded.Read(model, withDuals: false),
                loaded.IsInteger ? native.Objective().BestBound()
                    : model.Objective.Sense == Sense.Minimize ? double.NegativeInfinity
                    : double.PositiveInfinity
            ),
            _ when cancellation.IsCancellationRequested => new Solution.Stopped(),
            ResultStatus.INFEASIBLE => new Solution.Infeasible(),
            ResultStatus.UNBOUNDED => new Solution.Unbounded(),
            ResultStatus.NOT_SOLVED when (loaded.IsInteger ? settings.NodeLimit : settings.WorkLimit) is not null =>
                new Solution.Stopped(),
            _ => new Solution.Failed($"OR-Tools answered {status}"),
        };
    }

    private static ResultStatus SolveUntil(Solver native, bool isInteger, CancellationToken cancellation)
    {
        using var parameters = new MPSolverParameters();
        if (isInteger)
        {
            parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            parameters.SetDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-8);
        }

        // An interruption that arrives while the engine is still loading is forgotten, so it is repeated.
        var gate = new Lock();
        var running = true;
        using var repeat = new Timer(_ =>
        {
            lock (gate)
            {
                if (running)
                    native.InterruptSolve();
            }
        });
        using var registration = cancellation.Register(() => repeat.Change(0, 20));
        var status = native.Solve(parameters);
        lock (gate)
            running = false;
        return status;
    }
}
