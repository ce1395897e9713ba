using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>OPT_m itself, in both models. That is NP-hard (Theorem 1), so on a large game give it a way to stop.</summary>
public static class ExactSolver
{
    /// <summary>Up to this many contested targets, column generation needs no help from the heuristics.</summary>
    internal const int SmallGame = 64;

    /// <summary>An optimal plan with a certificate or, if stopped, the best plan so far with a proven bound.</summary>
    public static Fin<Plan> Solve(Game game, ILpEngine engine, SolveOptions options) =>
        SolveRun.Plan("exact", game, engine, options, run =>
        {
            var best = Candidate.Of(game, PatchingSolver.Best(run, SolveOptions.DefaultSupport, []));
            if (run.IsOptimal(best.Loss))
                return best.Strategy;
            List<PureStrategy> seeds = [run.Pure, .. best.Strategy.Strategies, .. run.Start];
            if (game.IsIsolated || run.Contested.Length > SmallGame)
            {
                var heuristic = game.IsIsolated
                    ? FewStrategies.Best(run, 60)
                    : Annealing.Best(run, 60, !run.Defender.IsExact);
                if (run.IsOptimal(heuristic.Loss))
                    return heuristic.Strategy;
                ClusterBound.Raise(run, heuristic.Loss);
                seeds.AddRange(heuristic.Strategy.Strategies);
            }
            return new ColumnGeneration(run, Effort.Unlimited).Solve(seeds).Strategy;
        });
}
