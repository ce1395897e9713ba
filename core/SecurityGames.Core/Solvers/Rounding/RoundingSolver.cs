using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>Theorem 2 at scale: the strategies of <see cref="Construction"/>, stored as arcs. Isolated model only.</summary>
public static class RoundingSolver
{
    private const string Name = "rounding";

    /// <summary>A plan that loses OPT_f(R − θmax), with the construction's own odds: the paper's L_m(D, p).</summary>
    public static Fin<Plan> Solve(Game game, ILpEngine engine, SolveOptions options) =>
        SolveRun.IsolatedPlan(Name, game, engine, options, Arcs);

    /// <summary>The same strategies with the best odds over them: the paper's L_m(D, p*).</summary>
    public static Fin<Plan> SolveBestMix(Game game, ILpEngine engine, SolveOptions options) =>
        SolveRun.IsolatedPlan(Name, game, engine, options, run =>
        {
            var arcs = Arcs(run);
            var loss = Defence.Loss(game, arcs);
            run.Report("best odds over the arcs", loss);
            if (ArcOdds.Best(arcs, engine, run.Stop) is not { } best)
                return arcs;
            run.Note(
                $"The odds are the best over the construction's {Words.Count(arcs.Support, "strategy", "strategies")}."
            );
            return Defence.Loss(game, best) < loss ? best : arcs;
        });

    private static ArcStrategy Arcs(SolveRun run)
    {
        var goal = new RoundingGoal(run.Game);
        var arcs = new ArcConstruction(run.Game, goal.LargestThreshold).Round(goal.Coverage(), run.Stop);
        if (!run.IsStopped)
            run.Note(goal.Guarantee);
        return arcs;
    }
}
