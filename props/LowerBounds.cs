// Every bound that a solver claims is at most OPT_m. A best reply proves exactly what its attack is worth, and a
// claim above OPT_m is refuted. StoppingEarly has the same for solvers that do not finish.

using static SecurityGames.Props.Definitions;

namespace SecurityGames.Props;

[Seeded(cases: 120)]
public class LowerBounds
{
    private static readonly GameSolver[] Solvers =
    [
        PureSolver.Solve,
        PatchingSolver.Solve,
        ExactSolver.Solve,
        AutoSolver.Solve,
    ];

    [Property]
    public Property Each_solvers_bound_is_sound(AnyGame game)
    {
        var mixed = OptM(game);
        var bounds = Solvers.Select(solver => Solve(solver, game).Certificate.Bound);
        return bounds.All(bound => AtMost(bound, mixed)).NonTrivialWhen(HasLoss(game)).Classify(game);
    }

    [Property]
    public Property A_best_reply_is_the_best_of_all_sets(AnyGame input)
    {
        var game = input.Game;
        var attack = EvenAttack(game);
        var least = LeastLossAgainst(game, attack);
        var reply = BuildingBlocks.BestReply(game, Engine, attack).ThrowIfFail();
        var defended = game.Targets.Where(u => Defends(game, reply.Strategy, u));
        return Fits(game, reply.Strategy)
            .Label("the reply is within R")
            .And(Same(LossAgainst(game, attack, defended), least).Label("no set loses less"))
            .And(Same(reply.Certificate.Bound, least).Label("the bound is that loss"))
            .NonTrivialWhen(HasLoss(game))
            .Classify(game);
    }

    [Property]
    public Property A_claim_above_the_optimum_is_refuted(AnyGame game)
    {
        var honest = Solve(ExactSolver.Solve, game).Certificate;
        var inflated = honest with { Bound = (OptM(game) * 1.001) + 1e-6 };
        var verification = Verification.Of(game, inflated, Engine).ThrowIfFail();
        return (verification.IsComplete && !verification.Holds).NonTrivialWhen(HasLoss(game)).Collect(honest.Argument);
    }
}
