using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// OPT_m itself, in both models. That is NP-hard (Theorem 1), so on a large game give it a way to stop.
/// </summary>
public static class ExactSolver
{
    /// <summary>Twice the default support: peeling is here to fill the pool, and often to finish the job.</summary>
    private const int PeeledSupport = 60;

    private const int AnySupport = int.MaxValue;

    /// <summary>An optimal plan with a certificate or, if stopped, the best plan so far with a proven bound.</summary>
    public static Fin<Plan> Solve(Game game, ILpEngine engine, SolveOptions options) =>
        new Method("exact").Solve(game, engine, options, Improve);

    private static BestSoFar Improve(Workbench bench, BestSoFar opening)
    {
        if (!bench.Game.IsPapers)
            return new Aiming(bench, AnySupport, Seeded).Improve(opening);
        return Stages.InTurn(bench, best => Seeded(bench, best), Stages.Reduced(bench, Prove))(opening);

        Stage Prove(Game game) =>
            best =>
            {
                using var small = bench.For(game, bench.Options.Seed);
                return Widest(ColumnGeneration.Improve(small, best));
            };
    }

    /// <summary>Fills the pool by the heuristics.</summary>
    private static BestSoFar Seeded(Workbench bench, BestSoFar opening)
    {
        var head = bench.Game.IsIsolated ? (Stage)Peel : SearchIfLarge;
        return Stages.InTurn(bench, Patch, head)(opening with { Pool = bench.Options.Start });

        BestSoFar Patch(BestSoFar best) =>
            Widest(
                best.Offered(PatchingLoop.Best(bench, best, SolveOptions.DefaultSupport, []), "Patching", AnySupport)
            );

        BestSoFar Peel(BestSoFar best) =>
            best.Offered(FewStrategies.Best(bench, best, PeeledSupport), "peeling", AnySupport);

        // Column generation alone is slow to find a good plan or bound for a game that it will not finish.
        BestSoFar SearchIfLarge(BestSoFar best) =>
            Reduction.TargetsAbove(bench.Game, best.Bound).Length > ColumnGeneration.Provable(bench.Game)
                ? Widest(
                    Search.Rounds(bench, best, SolveOptions.DefaultSupport, bench.Defender.IsExact).LastOrDefault(best)
                )
                : best;
    }

    private static BestSoFar Widest(BestSoFar best) => best with { Plan = best.Widest };
}
