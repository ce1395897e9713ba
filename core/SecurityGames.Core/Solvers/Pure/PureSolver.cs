using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>What a single allocation can do (Section 3.1 and Lemma 6).</summary>
public static class PureSolver
{
    /// <summary>OPT_p, from the strategy that defends the longest affordable prefix of the targets by value.</summary>
    public static Fin<Plan> Solve(Game game, ILpEngine engine, SolveOptions options) =>
        new Method("pure", SupportLimit: 1).Solve(game, engine, options, (_, opening) => opening);

    /// <summary>Lemma 6: the cheapest allocation that defends all of these targets, if it fits the budget.</summary>
    public static Fin<Option<PureStrategy>> Defend(Game game, ILpEngine engine, IEnumerable<string> targets) =>
        Failure.Catch(() =>
        {
            using var defender = new Defender(game.Posts.Rest, engine, precise: true, CancellationToken.None);
            var strategy = defender.Defend(TargetSet.Of(game.Count, [.. targets.Select(game.IndexOf)]));
            return strategy is null ? Option<PureStrategy>.None : Option<PureStrategy>.Some(game.Posts.Lift(strategy));
        });
}
