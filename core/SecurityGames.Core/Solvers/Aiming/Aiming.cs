namespace SecurityGames;

/// <summary>
/// Turns a solver for the paper's attacker on any other. A target of value 1/(1 − f) needs the coverage f for a loss of
/// 1, so in the game with those values the solver aims at f. Its bound limits coverage, and so serves here too.
/// <list type="number">
/// <item>Aim at the best fractional coverage, with a little work.</item>
/// <item>Whole allocations fall short of that by some share. Aim again, at what is best on that much less.</item>
/// <item>Go on from the strategies found by column generation against the true attacker.</item>
/// </list>
/// </summary>
internal sealed class Aiming(Workbench bench, int support, Func<Workbench, BestSoFar, BestSoFar> papersSolver)
{
    /// <summary>Full coverage would take an infinite value. This one asks for all but a sliver.</summary>
    private const double HighestValue = 1e4;

    private const double FirstEffort = 1.0 / 8;

    /// <summary>
    /// The work of column generation: before anything dearer, which proves most small games, and afterwards.
    /// </summary>
    private const double QuickProofWork = 1;
    private const double ColumnWork = 6;

    /// <summary>With more targets than this, a new strategy changes too little to repay mixing again.</summary>
    private const int LargeGame = 5000;

    private readonly Threat threat = Threats.Of(bench.Game, bench.Engine);

    /// <summary>With no limit on the support, columns are generated until the optimum is proven.</summary>
    public BestSoFar Improve(BestSoFar opening)
    {
        var columns = new ThreatColumns(bench, threat, support);
        var lastWork =
            support == int.MaxValue ? double.PositiveInfinity
            : bench.Game.Count > LargeGame ? 0
            : ColumnWork * bench.Options.Effort;
        MixedStrategy aimed = opening.Plan.Strategy;
        return Stages.InTurn(bench, TryToProve, Aim, best => columns.Improve(best, aimed, lastWork))(
            opening with
            {
                Pool = bench.Options.Start,
            }
        );

        BestSoFar TryToProve(BestSoFar best) =>
            bench.Contested.Length <= ColumnGeneration.Provable(bench.Game)
                ? columns.Improve(best, best.Plan.Strategy, QuickProofWork)
                : best;

        BestSoFar Aim(BestSoFar best)
        {
            var goal = best.Goal!;
            if (!bench.Game.IsIsolated)
            {
                (best, aimed) = AimedAt(best, goal.Coverage, FirstEffort);
                goal = Lowered(goal, aimed.CoverageIn(bench.Game));
            }

            (best, aimed) = AimedAt(best, goal.Coverage, effort: 1);
            return best;
        }
    }

    private Aim Lowered(Aim goal, double[] reached)
    {
        var wanted = Arrays.Dot(goal.Gains, goal.Coverage);
        var share = Arrays.Dot(goal.Gains, [.. reached.Zip(goal.Coverage, Math.Min)]) / wanted;
        if (!(share < 1) || bench.IsStopped)
            return goal;
        var poorer = Threats.Of(
            new(bench.Game) { Budget = share * bench.Game.Budget, Rules = bench.Game.Rules with { Unit = null } },
            bench.Engine
        );
        return ThreatRelaxation.Of(poorer, poorer, bench.Stop).Aim;
    }

    private (BestSoFar Best, MixedStrategy Aimed) AimedAt(BestSoFar best, double[] coverage, double effort)
    {
        var papers = bench.Game.Valued(
            Array.ConvertAll(coverage, f => f > 0 ? Math.Min(HighestValue, 1 / (1 - f)) : 0)
        );

        // One strategy is kept back for standing down.
        var options = bench.Options with
        {
            Support = Math.Clamp(support - 1, 2, SolveOptions.DefaultSupport),
            Effort = effort * bench.Options.Effort,
            Start = [],
            Progress = progress => bench.Report(progress.Stage, best.Plan.Loss, best.Bound),
        };
        using var aimedBench = new Workbench(papers, bench.Engine, options);
        var found = papersSolver(aimedBench, Opening.Of(aimedBench));
        var mix = found.Plan.Strategy;
        if (found.Certificate.Argument != Argument.Prices)
            best = best.Proving(threat.Certify(Limit.Of(papers, found.Certificate)));
        best = best.Preferring(StandingDown.Best(threat, mix, support), "aiming at the best fractional coverage");
        return (best with { Pool = [.. best.Pool.Union(mix.Strategies)] }, mix);
    }
}
