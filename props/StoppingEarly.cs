// Wherever a solver is stopped, its plan is feasible and loses what it says, and its bound is true. A case is
// non-trivial when the interruption came before the solver was done, in a game with something to lose.

using static SecurityGames.Props.Definitions;

namespace SecurityGames.Props;

[Seeded(cases: 200, leastShare: 0.04)]
public class StoppingEarly
{
    [Property(Arbitrary = [typeof(Interruptions)])]
    public Property Pure(AnyGame game, Cancellation stop) => StaysTruthful(PureSolver.Solve, game, stop);

    [Property(Arbitrary = [typeof(Interruptions)])]
    public Property Patching(AnyGame game, Cancellation stop) => StaysTruthful(PatchingSolver.Solve, game, stop);

    [Property(Arbitrary = [typeof(Interruptions)])]
    public Property Rounding(IsolatedGame game, CancelAtReport stop) => StaysTruthful(RoundingSolver.Solve, game, stop);

    [Property(Arbitrary = [typeof(Interruptions)])]
    public Property Rounding_with_the_best_mix(IsolatedGame game, Cancellation stop) =>
        StaysTruthful(RoundingSolver.SolveBestMix, game, stop);

    [Property(Arbitrary = [typeof(Interruptions)])]
    public Property Comb(IsolatedGame game, CancelAtReport stop) => StaysTruthful(CombSolver.Solve, game, stop);

    [Property(Arbitrary = [typeof(Interruptions)])]
    public Property Exact(AnyGame game, Cancellation stop) => StaysTruthful(ExactSolver.Solve, game, stop);

    [Property(Arbitrary = [typeof(Interruptions)])]
    public Property Fractional(SharingGame input, Cancellation stop)
    {
        var game = input.Game;
        var run = stop.Run((engine, options) => FractionalOptimum.Solve(game, engine, options));
        var r = run.Result.Strategy;
        var loss = game.Targets.Max(u => u.Value * ShareUnmet(u));
        return Fits(game, r)
            .Label("the allocation is within R")
            .And(Same(run.Result.Loss, loss).Label($"it says that it loses {run.Result.Loss}, and it loses {loss}"))
            .And(IsSound(game, run.Result.Certificate))
            .NonTrivialWhen(run.WasCutShort && HasLoss(game))
            .Collect(stop.GetType().Name);

        double ShareUnmet(Target u) => Defends(game, r, u) ? 0 : 1 - (Power(game, r, u) / u.Threshold);
    }

    private static Property StaysTruthful(GameSolver solver, Game game, Interruption stop)
    {
        var run = stop.Run((engine, options) => solver(game, engine, options));
        return IsTruthful(game, run.Result)
            .NonTrivialWhen(run.WasCutShort && HasLoss(game))
            .Collect(stop.GetType().Name)
            .Classify(!run.Result.IsOptimal, "a gap is left");
    }

    /// <summary>These solve mixed-integer models, which is slower.</summary>
    [Seeded(cases: 50, leastShare: 0.04)]
    public class Searches
    {
        [Property(Arbitrary = [typeof(Interruptions)])]
        public Property Exact_with_unfinished_searches(SharingGame game, UnfinishedSearch search) =>
            StaysTruthful(ExactSolver.Solve, game, search);

        [Property(Arbitrary = [typeof(Interruptions)])]
        public Property A_best_reply(SharingGame game, Interruption stop)
        {
            var attack = EvenAttack(game);
            var run = stop.Run((engine, options) => BuildingBlocks.BestReply(game, engine, attack, options.Stop));
            return Fits(game, run.Result.Strategy)
                .Label("the reply is within R")
                .And(IsSound(game, run.Result.Certificate))
                .NonTrivialWhen(run.WasCutShort && HasLoss(game))
                .Collect(stop.GetType().Name);
        }

        [Property(Arbitrary = [typeof(Interruptions)])]
        public Property Verification_confirms_no_false_claim(SharingGame game, Interruption stop)
        {
            var attack = EvenAttack(game);
            var truth = LeastLossAgainst(game, attack);
            var falseClaim = new Certificate(attack, (truth * 1.001) + 1e-6, Argument.BestReply);
            var run = stop.Run((engine, options) => Verification.Of(game, falseClaim, engine, options.Stop));
            var found = run.Result;
            var isSettledOnlyAtTheTruth = !found.IsComplete || Same(found.Proven, truth);
            return (!found.Holds && AtMost(found.Proven, truth) && isSettledOnlyAtTheTruth)
                .Label($"{found}, where the attack proves {truth}")
                .NonTrivialWhen(run.WasCutShort && HasLoss(game))
                .Collect(stop.GetType().Name);
        }
    }

    /// <summary>Auto runs most of the other solvers, so it gets fewer cases.</summary>
    [Seeded(cases: 12, leastShare: 0.04)]
    public class Auto
    {
        [Property(Arbitrary = [typeof(Interruptions)])]
        public Property Cancelled(AnyGame game, Cancellation stop) => StaysTruthful(AutoSolver.Solve, game, stop);

        [Property(Arbitrary = [typeof(Interruptions)])]
        public Property With_unfinished_searches(SharingGame game, UnfinishedSearch search) =>
            StaysTruthful(AutoSolver.Solve, game, search);
    }
}
