using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>What a single allocation can do (Section 3.1 and Lemma 6).</summary>
public static class PureSolver
{
    /// <summary>OPT_p, from the strategy that defends the longest affordable prefix of the targets by value.</summary>
    public static Fin<Plan> Solve(Game game, ILpEngine engine, SolveOptions options) =>
        SolveRun.Plan("pure", game, engine, options, run => ListedStrategy.Always(run.Pure), supportLimit: 1);

    /// <summary>Lemma 6: the cheapest allocation that defends all of these targets, if it fits the budget.</summary>
    public static Fin<Option<PureStrategy>> Defend(Game game, ILpEngine engine, IEnumerable<string> targets) =>
        Failure.Catch(() =>
        {
            using var defender = new Defender(game, engine, precise: true, CancellationToken.None);
            return defender.Defend(TargetSet.Of(game.Count, [.. targets.Select(game.IndexOf)])) is { } strategy
                ? Option<PureStrategy>.Some(strategy)
                : Option<PureStrategy>.None;
        });
}
