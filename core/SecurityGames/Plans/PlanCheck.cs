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
