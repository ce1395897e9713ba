using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>The frame round the rounding methods, which refuse a network before any LP is solved on it.</summary>
internal static class IsolatedMethod
{
    public static Fin<Plan> Solve(
        string name,
        Game game,
        ILpEngine engine,
        SolveOptions options,
        Func<Workbench, BestSoFar, BestSoFar> round
    )
    {
        return Failure.Catch(() =>
        {
            RoundingGoal.RequireIsolated(game);
            return new Method(name).Solve(game, engine, options, RoundOrFallBack).OrThrow();
        });

        // Half a construction can be worse than none.
        BestSoFar RoundOrFallBack(Workbench bench, BestSoFar opening)
        {
            var rounded = round(bench, opening);
            return bench.IsStopped && rounded.Plan.Loss > opening.Pure.Loss
                ? rounded with
                {
                    Plan = opening.Pure,
                }
                : rounded;
        }
    }
}
