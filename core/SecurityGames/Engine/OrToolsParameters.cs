using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>Our settings, in the text that each of OR-Tools' solvers takes.</summary>
internal static class OrToolsParameters
{
    // Presolve would rewrite the model, and so throw away the basis of the last solve.
    private const string WarmSimplex =
        "use_preprocessing:false primal_feasibility_tolerance:1e-9 dual_feasibility_tolerance:1e-9";

    /// <summary>
    /// At the root only. The first few make a sparse reply many times quicker, and more make it slower.
    /// </summary>
    private const int RoundsOfCuts = 5;

    // SCIP would otherwise take over Ctrl-C. On small replies its cutting rounds, restarts, conflict analysis and
    // dearer heuristics cost more than they save.
    private const string LeanSearch = """
        misc/catchctrlc = FALSE
        conflict/enable = FALSE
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

    /// <summary>For a continuous model, going on from the last solve.</summary>
    public static string Warm(SolverSettings settings, int rows) =>
        settings.Algorithm switch
        {
            LpAlgorithm.FirstOrder => FirstOrder(settings),
            LpAlgorithm.PrimalSimplex => PrimalSimplex(settings) + PivotLimit(rows),
            _ => DualSimplex(settings) + PivotLimit(rows),
        };

    /// <summary>For a continuous model, from scratch and with presolve.</summary>
    public static string Cold(SolverSettings settings, int rows) =>
        settings.Algorithm == LpAlgorithm.FirstOrder ? FirstOrder(settings) : WorkLimit(settings) + PivotLimit(rows);

    /// <summary>For a mixed-integer model. To SCIP, −1 nodes means no limit.</summary>
    public static string BranchAndBound(SolverSettings settings) =>
        $"""
            {LeanSearch}
            separating/maxroundsroot = {(settings.IsTight ? 0 : RoundsOfCuts)}
            limits/totalnodes = {settings.NodeLimit ?? -1}
            """;

    // The shards are fixed so that sums are taken in the same order on every machine.
    private static string FirstOrder(SolverSettings settings)
    {
        var accuracy = $"eps_optimal_relative: {Words.Exactly(settings.Accuracy)} eps_optimal_absolute: 1e-9";
        return $"termination_criteria {{ simple_optimality_criteria {{ {accuracy} }} }} num_threads: 2 num_shards: 8";
    }

    // A new column changes the scaling, and GLOP then takes the matrix for a new one and drops its basis.
    private static string PrimalSimplex(SolverSettings settings) =>
        $"{WarmSimplex}{WorkLimit(settings)} use_scaling:false allow_simplex_algorithm_change:true";

    private static string DualSimplex(SolverSettings settings)
    {
        var scaling = settings.IsNormalised ? " use_scaling:false" : "";
        return $"{WarmSimplex}{WorkLimit(settings)} use_dual_simplex:true{scaling}";
    }

    // On a degenerate model, simplex with tolerances this tight can cycle for ever. No sound solve comes near this.
    private static string PivotLimit(int rows) => $" max_number_of_iterations:{20_000 + (200L * rows)}";

    private static string WorkLimit(SolverSettings settings) =>
        settings.WorkLimit is { } limit ? $" max_deterministic_time:{Words.Exactly(limit)}" : "";
}
