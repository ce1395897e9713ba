using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// OPT_m itself, in both models. That is NP-hard (Theorem 1), so on a large game give it a way to stop.
/// </summary>
public static class ExactSolver
{
    /// <summary>Up to this many contested targets, column generation needs no help from the heuristics.</summary>
    internal const int SmallGame = 64;

    /// <summary>Twice the default support: the heuristics are here to fill the pool.</summary>
    private const int HeuristicSupport = 60;

    /// <summary>An optimal plan with a certificate or, if stopped, the best plan so far with a proven bound.</summary>
    public static Fin<Plan> Solve(Game game, ILpEngine engine, SolveOptions options) =>
        new Method("exact").Solve(game, engine, options, Improve);

    private static BestSoFar Improve(Workbench bench, BestSoFar opening)
    {
        var patched = PatchingLoop.Best(bench, opening, SolveOptions.DefaultSupport, start: []);
        var best = opening with { Plan = patched };
        if (best.IsProven)
            return best;

        PureStrategy[] seeds = [best.PureStrategy, .. patched.Strategy.Strategies, .. bench.Options.Start];
        if (bench.Game.IsIsolated || bench.Contested.Length > SmallGame)
        {
            best = best with { Plan = Heuristic(bench, best) };
            if (best.IsProven)
                return best;
            best = best.Proving(ClusterBound.Raise(bench, best.Certificate, best.Plan.Loss));
            seeds = [.. seeds, .. best.Plan.Strategy.Strategies];
        }

        var (mix, certificate) = ColumnGeneration.Solve(bench, best.Certificate, seeds, ColumnLimits.None);
        return best.Proving(certificate) with { Plan = mix };
    }

    private static Candidate Heuristic(Workbench bench, BestSoFar best) =>
        bench.Game.IsIsolated
            ? FewStrategies.Best(bench, best, HeuristicSupport)
            : Annealing.Best(bench, best, HeuristicSupport, firstOrder: !bench.Defender.IsExact);
}
