using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// The best plan of at most d strategies that the library can find. It is never worse than Patching with the same
/// support and seed. Its work is counted and not timed, so it is reproducible.
/// </summary>
public static class AutoSolver
{
    /// <summary>A plan whose notes say where it came from and, if a gap is left, what would narrow it.</summary>
    public static Fin<Plan> Solve(Game game, ILpEngine engine, SolveOptions options) =>
        new Method("auto", options.Support).Solve(game, engine, options, Improve);

    private static BestSoFar Improve(Workbench bench, BestSoFar opening)
    {
        var support = bench.Options.Support;
        var best = opening;
        if (support > 1)
            best = bench.Game.IsPapers ? Papers(bench, opening) : new Aiming(bench, support, Papers).Improve(opening);
        return Advice.Added(bench, best.Noting($"Chose {best.Source}."));
    }

    private static BestSoFar Papers(Workbench bench, BestSoFar opening) => new AutoStages(bench).All(opening);
}
