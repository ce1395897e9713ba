namespace SecurityGames;

/// <summary>One step of a solver: a function from the best so far to something no worse.</summary>
internal delegate BestSoFar Stage(BestSoFar best);

/// <summary>All that a solver knows between two stages.</summary>
/// <param name="Pure">The best fixed allocation.</param>
/// <param name="Plan">The mixed strategy that would be returned now.</param>
/// <param name="Certificate">The best lower bound.</param>
internal sealed record BestSoFar(Candidate Pure, Candidate Plan, Certificate Certificate)
{
    /// <summary>A plan must win by more than rounding error to replace another.</summary>
    private const double ClearWin = 1 - 1e-13;

    /// <summary>Where the plan came from, in words.</summary>
    public string Source { get; private init; } = "the best fixed allocation";

    /// <summary>The strategies of every mix seen, for later stages to build on.</summary>
    public ValueArray<PureStrategy> Pool { get; private init; }

    /// <summary>The least loss of any mix seen, whatever its support.</summary>
    public double PoolLoss { get; private init; } = Plan.Loss;

    public ValueArray<string> Notes { get; private init; }

    public PureStrategy PureStrategy => Pure.Strategy.Strategies[0];

    public double Bound => Certificate.Bound;

    public bool IsProven => Certificate.Proves(Plan.Loss);

    /// <summary>Keeps the mix's strategies, without making it the plan.</summary>
    public BestSoFar Pooling(Candidate mix) =>
        this with
        {
            Pool = [.. Pool, .. mix.Strategy.Strategies],
            PoolLoss = Math.Min(PoolLoss, mix.Loss),
        };

    /// <summary>Makes the mix the plan if it is better.</summary>
    public BestSoFar Preferring(Candidate mix, string source) =>
        mix.Loss < Plan.Loss * ClearWin ? this with { Plan = mix, Source = source } : this;

    /// <summary>Takes the certificate if it proves more.</summary>
    public BestSoFar Proving(Certificate certificate) =>
        this with
        {
            Certificate = Certificate.Stronger(Certificate, certificate),
        };

    public BestSoFar Noting(string note) => this with { Notes = [.. Notes, note] };

    /// <summary>
    /// The best odds over the strategies, or the best fixed allocation if a stopped search left none.
    /// </summary>
    public Candidate MixOf(Workbench bench, PureStrategy[] strategies) =>
        strategies.Length > 0 ? Candidate.BestMix(bench, strategies) : Pure;
}
