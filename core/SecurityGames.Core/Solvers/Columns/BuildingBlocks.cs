using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>The pieces of column generation, for composing a solver of your own.</summary>
public static class BuildingBlocks
{
    /// <summary>
    /// The attack that does most damage to a defender who has only these strategies: the duals of ProbLP.
    /// </summary>
    public static Fin<ValueArray<double>> BestAttack(
        Game game,
        ILpEngine engine,
        IEnumerable<PureStrategy> strategies
    ) =>
        Failure.Catch(() =>
        {
            using var pool = new StrategyPool(game, engine);
            foreach (var strategy in strategies.DefaultIfEmpty(PureStrategy.Nothing(game)))
                pool.Add(strategy.Within(game));
            return pool.Solve().AttackOn(game).Freeze();
        });

    /// <summary>
    /// The allocation that saves most against an attack, and the lower bound on OPT_m that this proves. The attack is
    /// scaled to sum to 1.
    /// </summary>
    public static Fin<(PureStrategy Strategy, Certificate Certificate)> BestReply(
        Game game,
        ILpEngine engine,
        IEnumerable<double> attack,
        CancellationToken stop = default
    ) =>
        Failure.Catch(() =>
        {
            var weights = game.OneEach(attack);
            if (weights.Any(weight => weight < 0))
                throw Failure.Input("an attack cannot have a negative probability");
            using var bench = new Workbench(game, engine, new() { Stop = stop }, precise: true);
            var (reply, certificate) = new BestReply(bench).Against(Arrays.Normalised(weights));
            return (reply.Strategy ?? PureStrategy.Nothing(game), certificate);
        });

    /// <summary>
    /// A plan for any mixed strategy, bounded by OPT_f or by what the given certificate is verified to prove, whichever
    /// is higher.
    /// </summary>
    public static Fin<Plan> PlanOf(
        Game game,
        ILpEngine engine,
        MixedStrategy strategy,
        Certificate? certificate = null
    ) => new Method("custom").Solve(game, engine, new(), (_, opening) =>
        {
            var best = opening with { Plan = Candidate.Of(game, Feasible(game, strategy)) };
            if (certificate is null)
                return best;
            var proven = Verification.Of(game, certificate, engine).OrThrow().Proven;
            return best.Proving(certificate with { Bound = proven });
        });

    private static MixedStrategy Feasible(Game game, MixedStrategy strategy)
    {
        var spent = strategy.MostSpent;
        if (!Tolerance.Fits(spent, game.Budget))
            throw Failure.Input(
                $"a strategy spends {Words.Exactly(spent)}, but the budget is {Words.Exactly(game.Budget)}"
            );

        // Arcs and combs are saved in terms of their own game's thresholds.
        return strategy is CompactStrategy compact && !compact.IsNativeTo(game)
            ? new ListedStrategy([.. strategy.Strategies], strategy.Probabilities)
            : strategy;
    }
}
