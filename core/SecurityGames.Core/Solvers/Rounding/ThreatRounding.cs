namespace SecurityGames;

/// <summary>
/// Theorem 2 against the other attackers. Lemma 3 realises any coverage that costs at most R − θmax, whoever attacks,
/// so it realises the best fractional one on that allowance.
/// </summary>
internal static class ThreatRounding
{
    /// <summary>Standing down needs the strategies listed, which is refused past this many entries.</summary>
    private const long MostListed = 20_000_000;

    /// <summary>
    /// The allowance is cut by this share, so that rounding error cannot add one target too many to a strategy.
    /// </summary>
    private const double Margin = 1e-12;

    public static BestSoFar Realised(Workbench bench, BestSoFar opening, Func<double[], CompactStrategy> realise)
    {
        var game = bench.Game;
        var threat = Threats.Of(game, bench.Engine);
        var allowance = RoundingGoal.AllowanceOf(game);
        var best = threat.Under(Limit.Spending(game, allowance * (1 - Margin))).Aim.Coverage;

        // A target that needs no resource is defended without any help from the construction.
        var rounded = realise(Arrays.Of(game.Count, u => game.Thresholds[u] > 0 ? best[u] : 0));
        var plan = Candidate.Of(game, rounded);
        if (!Tolerance.Meets(plan.Loss, threat.LossOf(rounded.CoverageIn(game)), scale: game.LossScale))
        {
            if (rounded.Entries > MostListed)
                throw Failure.Input(
                    "this plan must stand down at some targets, and is too large to list for that; use auto"
                );
            plan = StandingDown.Best(threat, rounded, int.MaxValue);
        }

        var note = $"This realises the best fractional coverage on a budget of {Words.Of(allowance)} (Theorem 2).";
        return opening.Noting(note) with { Plan = plan };
    }
}
