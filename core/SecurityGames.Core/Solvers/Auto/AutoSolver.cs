using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// The best plan of at most d strategies that the library can find, by whichever solvers suit the game. It is never
/// worse than Patching with the same support and seed. Its effort depends only on the game, so it is reproducible.
/// </summary>
public static class AutoSolver
{
    /// <summary>A plan whose notes say which solver it came from.</summary>
    public static Fin<Plan> Solve(Game game, ILpEngine engine, SolveOptions options) =>
        new Method("auto", options.Support).Solve(game, engine, options, Improve);

    private static BestSoFar Improve(Workbench bench, BestSoFar opening)
    {
        var stages = bench.Options.Support > 1 ? new AutoStages(bench).InOrder() : [];
        var best = Method.Through(bench, opening, stages);
        best = best.Noting($"Chose {best.Source}.");
        return !best.IsProven && best.Certificate.Proves(best.PoolLoss)
            ? best.Noting("A plan with a larger support would reach the lower bound.")
            : best;
    }
}
