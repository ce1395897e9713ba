// Every bound that a solver claims is at most OPT_m, even if the solver is stopped, and so is the bound that any
// attack proves. The bound from clusters is non-trivial when it rises above those from prices.

namespace SecurityGames.Props;

public class LowerBounds(ITestOutputHelper output) : Claim(output)
{
    private static readonly GameSolver[] Solvers =
    [
        PureSolver.Solve,
        PatchingSolver.Solve,
        ExactSolver.Solve,
        AutoSolver.Solve,
    ];

    [Fact]
    public void Each_solvers_bound_is_sound() =>
        ForAll(
            Games(),
            game => Solvers.All(solver => AtMost(Solve(solver, game).Certificate.Bound, OptM(game))),
            HasLoss,
            cases: 150
        );

    [Fact]
    public void Stopping_at_any_step_keeps_it_sound() =>
        ForAll(
            Games(),
            game =>
                Enumerable
                    .Range(1, 5)
                    .Select(reports => StoppedAfter(game, reports * reports))
                    .All(plan => AtMost(plan.Certificate.Bound, OptM(game)) && AtMost(OptM(game), plan.Loss)),
            game => !StoppedAfter(game, 4).IsOptimal,
            cases: 100
        );

    [Fact]
    public void Clusters_are_sound() =>
        ForAll(
            SharingGames(8),
            game =>
                FromClusters(game) is var certificate
                && AtMost(certificate.Bound, OptM(game))
                && Verification.Of(game, certificate, Engine).OrThrow().Holds,
            game => FromClusters(game).Argument == Argument.Clusters && Below(OptF(game), FromClusters(game).Bound),
            cases: 150
        );

    [Fact]
    public void A_claim_above_the_optimum_is_refuted() =>
        ForAll(
            Games(),
            game =>
                Verification
                    .Of(
                        game,
                        Solve(ExactSolver.Solve, game).Certificate with
                        {
                            Bound = (OptM(game) * 1.001) + 1e-6,
                        },
                        Engine
                    )
                    .OrThrow()
                    is { Holds: false, IsComplete: true },
            HasLoss,
            cases: 150
        );

    private static Certificate FromClusters(Game game)
    {
        using var run = new SolveRun(game, Engine, new(), null);
        ClusterBound.Raise(run, run.PureLoss);
        return run.Certificate;
    }

    private static Plan StoppedAfter(Game game, int reports)
    {
        using var stop = new CancellationTokenSource();
        return ExactSolver.Solve(game, Engine, new() { Stop = stop.Token, Progress = Count }).OrThrow();

        void Count(SolveProgress progress)
        {
            if (--reports == 0)
                stop.Cancel();
        }
    }
}
