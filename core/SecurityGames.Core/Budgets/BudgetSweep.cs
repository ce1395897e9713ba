using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>The least budget found to reach a loss.</summary>
/// <param name="Plan">A plan that reaches it; its game holds the budget.</param>
/// <param name="LowerBound">No plan reaches the loss on less than this.</param>
public sealed record LeastBudget(Plan Plan, double LowerBound)
{
    /// <summary>The budget.</summary>
    public double Budget => Plan.Game.Budget;

    /// <inheritdoc/>
    public override string ToString() =>
        $"a budget of {Words.Of(Budget)} holds the loss to {Words.Of(Plan.Loss)}, and none below {Words.Of(LowerBound)} can reach the goal";
}

/// <summary>Loss against budget. The game's own budget is ignored.</summary>
public static class BudgetSweep
{
    private const double Precision = 1e-3;
    private const int MostSolves = 40;

    /// <summary>A plan for each budget, smallest first, whose losses never rise. If stopped, the plans so far.</summary>
    public static Fin<ValueArray<Plan>> Over(
        Game game,
        IEnumerable<double> budgets,
        GameSolver solver,
        ILpEngine engine,
        SolveOptions options
    ) =>
        Failure.Catch<ValueArray<Plan>>(() =>
        {
            var plans = new List<Plan>();
            foreach (
                var funded in budgets
                    .Distinct()
                    .Order()
                    .Select(game.WithBudget)
                    .ToList()
                    .TakeWhile(_ => plans.Count == 0 || !options.Stop.IsCancellationRequested)
            )
            {
                var plan = solver(funded, engine, options).OrThrow();
                plans.Add(
                    plans is [.., var cheaper] && cheaper.Loss < plan.Loss
                        ? new(
                            funded,
                            cheaper.Strategy,
                            plan.Certificate,
                            plan.PureLoss,
                            plan.Provenance with
                            {
                                Notes =
                                [
                                    $"This is the plan for a budget of {Words.Of(cheaper.Game.Budget)}, which was better.",
                                ],
                            }
                        )
                        : plan
                );
            }
            return [.. plans];
        });

    /// <summary>Bisects the budget, to one part in a thousand, for the least with which the solver reaches the loss.</summary>
    public static Fin<LeastBudget> Least(
        Game game,
        double loss,
        GameSolver solver,
        ILpEngine engine,
        SolveOptions options
    ) =>
        Failure.Catch(() =>
        {
            var errors = new ErrorList();
            errors.RequireAmount(loss, "the loss to reach");
            errors.ThrowIfAny();

            // Fractional coverage is the cheapest conceivable, and defending everything above the loss is always enough.
            var fractional = Arrays.Of(game.Count, u => game.Thresholds[u] * Defence.Need(game.Values[u], loss));
            var proven = Cheapest(game, engine, fractional, options.Stop)
                .Prices.Select((price, u) => price * fractional[u])
                .Sum();
            var always = PureStrategy.Of(
                game,
                Cheapest(
                    game,
                    engine,
                    Arrays.Of(game.Count, u => game.Values[u] > loss ? game.Thresholds[u] : 0),
                    options.Stop
                ).Resources
            );
            var best = SolveRun
                .Plan("pure", game.WithBudget(always.Total), engine, options, _ => ListedStrategy.Always(always))
                .OrThrow();

            var low = proven;
            for (
                var solves = 0;
                solves < MostSolves
                    && best.Game.Budget - low > Precision * best.Game.Budget
                    && !options.Stop.IsCancellationRequested;
                solves++
            )
            {
                var plan = solver(game.WithBudget((low + best.Game.Budget) / 2), engine, options).OrThrow();
                if (plan.Loss <= loss * (1 + Tolerance.Relative))
                    best = plan;
                else
                    (low, proven) = (
                        plan.Game.Budget,
                        Tolerance.Meets(plan.LowerBound, loss) ? proven : plan.Game.Budget
                    );
            }
            return new LeastBudget(best, Math.Min(proven, best.Game.Budget));
        });

    /// <summary>About the least budget with which nothing is lost.</summary>
    internal static double ToDefendAll(Game game, ILpEngine engine, CancellationToken stop) =>
        Cheapest(game, engine, Arrays.Of(game.Count, u => game.Values[u] > 0 ? game.Thresholds[u] : 0), stop).Cost;

    private static Cover Cheapest(Game game, ILpEngine engine, double[] needs, CancellationToken stop)
    {
        if (game.IsIsolated)
            return new(needs, Array.ConvertAll(needs, _ => 1.0));
        using var program = new CoverProgram(game.WithBudget(0), engine, precise: false);
        return program.Cheapest(needs, null, stop) ?? new(needs, new double[needs.Length]);
    }
}
