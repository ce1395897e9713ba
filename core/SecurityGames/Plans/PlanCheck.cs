namespace SecurityGames;

/// <summary>What became of one claim.</summary>
public enum CheckOutcome
{
    /// <summary>Recomputed, and true.</summary>
    Verified,

    /// <summary>Recomputed, and false.</summary>
    Failed,

    /// <summary>Neither confirmed nor refuted in the time allowed.</summary>
    Unsettled,
}

/// <summary>One claim of a saved plan, and what checking it found.</summary>
/// <param name="Claim">Which claim.</param>
/// <param name="Outcome">Whether it stood.</param>
/// <param name="Detail">The figures behind that.</param>
public sealed record Finding(string Claim, CheckOutcome Outcome, string Detail)
{
    internal string OutcomeName =>
        Outcome switch
        {
            CheckOutcome.Verified => "verified",
            CheckOutcome.Failed => "failed",
            _ => "unsettled",
        };

    /// <inheritdoc/>
    public override string ToString() => $"{Claim} {OutcomeName}: {Detail}";
}

/// <summary>The result of recomputing a saved plan.</summary>
/// <param name="Findings">One for each claim.</param>
public sealed record PlanCheck(ValueArray<Finding> Findings)
{
    /// <summary>Whether no claim failed.</summary>
    public bool Passed => Findings.All(finding => finding.Outcome != CheckOutcome.Failed);

    /// <inheritdoc/>
    public override string ToString() => string.Join("; ", Findings);
}

/// <summary>Recomputes the claims of a saved plan.</summary>
internal static class PlanChecker
{
    /// <summary>The plan, if it is well formed, and the findings. With the token already cancelled, only arithmetic is done.</summary>
    public static (Plan? Plan, PlanCheck Check) Check(PlanDocument document, CancellationToken stop)
    {
        var intact = document.Digest == document.ComputeDigest();
        List<Finding> findings =
        [
            Of(
                "unaltered",
                intact,
                intact ? "the content matches its digest" : "the content has changed since it was saved"
            ),
        ];
        try
        {
            var (plan, claims) = (PlanMapping.ToPlan(document), document.Claims);
            var spent = plan.Strategy.MostSpent;
            findings.Add(
                Of(
                    "feasible",
                    Tolerance.Fits(spent, plan.Game.Budget),
                    $"the dearest strategy spends {Words.Of(spent)} of {Words.Of(plan.Game.Budget)}"
                )
            );
            findings.Add(
                Of(
                    "odds",
                    plan.Strategy.IsDistribution(),
                    $"they sum to {Words.Of(plan.Strategy.Probabilities.Sum())}, and the least is {Words.Of(plan.Strategy.Probabilities.Min())}"
                )
            );
            findings.Add(
                Of(
                    "loss",
                    Agree(claims.Loss, plan.Loss),
                    $"claimed {Words.Of(claims.Loss)}; the allocations give {Words.Of(plan.Loss)}"
                )
            );

            var proof = Verification
                .Of(
                    plan.Game,
                    plan.Certificate with
                    {
                        Bound = Math.Max(claims.LowerBound, plan.LowerBound),
                    },
                    OrToolsEngine.Instance,
                    stop
                )
                .OrThrow();
            var bound =
                proof.Holds ? CheckOutcome.Verified
                : proof.IsComplete ? CheckOutcome.Failed
                : CheckOutcome.Unsettled;
            findings.Add(
                new(
                    "lower bound",
                    bound,
                    $"claimed {Words.Of(proof.Claimed)}; the attack proves {(bound == CheckOutcome.Unsettled ? "at least " : "")}{Words.Of(proof.Proven)}"
                )
            );
            if (claims.Optimal)
                findings.Add(
                    new(
                        "optimal",
                        plan.IsOptimal ? bound : CheckOutcome.Failed,
                        $"the gap is {Words.Percent(plan.Gap)}"
                    )
                );
            if (!stop.IsCancellationRequested)
                findings.Add(BestFixed(plan, stop));
            return (plan, new([.. findings]));
        }
        catch (SecurityGamesException failure) when (failure.Errors[0] is InputError)
        {
            return (null, new([.. findings, Of("well formed", false, failure.Errors[0].Message)]));
        }
    }

    // A plan that was stopped early, or solved approximately, may honestly name a loss above OPT_p.
    private static Finding BestFixed(Plan plan, CancellationToken stop)
    {
        using var defender = new Defender(plan.Game, OrToolsEngine.Instance, precise: true, stop);
        var pure = Defence.Loss(plan.Game, defender.BestByValue());
        var outcome =
            !defender.ReachedBestPriority || plan.PureLoss > pure ? CheckOutcome.Unsettled
            : plan.PureLoss == pure ? CheckOutcome.Verified
            : CheckOutcome.Failed;
        return new(
            "best fixed allocation",
            outcome,
            $"claimed {Words.Of(plan.PureLoss)}; solving again gives {Words.Of(pure)}"
        );
    }

    private static bool Agree(double claimed, double found) => Math.Abs(claimed - found) <= Tolerance.Relative * found;

    private static Finding Of(string claim, bool holds, string detail) =>
        new(claim, holds ? CheckOutcome.Verified : CheckOutcome.Failed, detail);
}
