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
        SolveRun.Plan("auto", game, engine, options, run => new Contest(run).Winner(), options.Support);

    private sealed class Contest(SolveRun run)
    {
        /// <summary>An isolated game with more contested targets than this is as good as divisible.</summary>
        private const int LumpyGame = 300;

        private readonly Game game = run.Game;
        private readonly int support = run.Options.Support;
        private readonly List<PureStrategy> pool = [];
        private Candidate best = Candidate.Of(run.Game, ListedStrategy.Always(run.Pure));
        private string source = "the best fixed allocation";

        /// <summary>The least loss of any mix seen, whatever its support.</summary>
        private double unrestricted = run.PureLoss;

        private bool IsOpen => support > 1 && !run.IsStopped && !run.IsOptimal(best.Loss);

        public MixedStrategy Winner()
        {
            if (IsOpen && run.Start.Length > 0)
                Enter("the given strategies", Candidate.BestMix(run, run.Start));
            if (IsOpen && game.IsIsolated)
                Isolated();
            else if (IsOpen)
                Sharing();
            run.Note($"Chose {source}.");
            if (run.IsOptimal(unrestricted) && !run.IsOptimal(best.Loss))
                run.Note("A plan with a larger support would reach the lower bound.");
            return best.Strategy;
        }

        private void Isolated()
        {
            var (patched, few) = Parallelism.Both(Patch, () => FewStrategies.Best(run, support));
            Enter("Patching", patched);
            Enter("odds and targets chosen together", few);
            if (run.Contested.Length > LumpyGame)
                return;
            if (IsOpen)
                GenerateColumns();
            if (
                IsOpen
                && Tolerance.Gap(best.Loss, unrestricted) is > 1e-4 or 0
                && run.Contested.Length <= ExactSolver.SmallGame
            )
                Enter("annealing", Annealing.Best(run, support, false));
        }

        private void Sharing()
        {
            var firstOrder = !run.Defender.IsExact;
            if (run.Contested.Length <= ExactSolver.SmallGame)
            {
                Enter("Patching", Patch());
                if (IsOpen)
                    GenerateColumns();
                if (IsOpen)
                    Enter("annealing", Annealing.Best(run, support, firstOrder));
            }
            else
            {
                var (patched, annealed) = Parallelism.Both(Patch, () => Annealing.Best(run, support, firstOrder));
                Enter("Patching", patched);
                Enter("annealing", annealed);
            }
            if (IsOpen)
                Enter("the best of several solvers' strategies", Candidate.BestMix(run, pool));
            if (IsOpen)
                ClusterBound.Raise(run, unrestricted);
        }

        private Candidate Patch() => Candidate.Of(game, PatchingSolver.Best(run, support, run.Start));

        private void GenerateColumns() =>
            Enter(
                "column generation",
                new ColumnGeneration(
                    run,
                    run.Contested.Length <= ExactSolver.SmallGame ? new(400, 30, 3000) : new(60, 3, 300)
                ).Solve([run.Pure, .. pool])
            );

        private void Enter(string solver, Candidate candidate)
        {
            pool.AddRange(candidate.Strategy.Strategies);
            unrestricted = Math.Min(unrestricted, candidate.Loss);
            if (candidate.Strategy.Support > support && candidate.Loss < best.Loss)
            {
                (solver, candidate) = (
                    $"{solver}, cut to {support} strategies",
                    SupportReduction.To(run, candidate.Strategy.Strategies, support)
                );
            }
            if (candidate.Loss < best.Loss * (1 - 1e-13))
                (source, best) = (solver, candidate);
        }
    }
}
