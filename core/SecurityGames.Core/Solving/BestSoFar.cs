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
    private const double ClearWin = 1e-13;

    /// <summary>Where the plan came from, in words.</summary>
    public string Source { get; init; } = "the best fixed allocation";

    /// <summary>Strategies for later stages to build on.</summary>
    public ValueArray<PureStrategy> Pool { get; init; }

    /// <summary>The best mix seen, whatever its support.</summary>
    public Candidate Widest { get; init; } = Plan;

    /// <summary>Against an attacker other than the paper's, the best fractional coverage.</summary>
    public Aim? Goal { get; init; }

    public ValueArray<string> Notes { get; private init; }

    public PureStrategy PureStrategy => Pure.Strategy.Strategies[0];

    public double Bound => Certificate.Bound;

    public double Gap => Tolerance.Gap(Plan.Loss, Bound, Certificate.Scale);

    public bool IsProven => Certificate.Proves(Plan.Loss);

    /// <summary>Whether OPT_m is known, so that only the limit on the support can keep the plan from it.</summary>
    public bool KnowsOptimum => Certificate.Proves(Widest.Loss);

    /// <summary>Keeps the mix and its strategies, and makes it the plan if it is better and has few enough.</summary>
    public BestSoFar Offered(Candidate mix, string source, int support)
    {
        var pooled = Widening(mix) with { Pool = [.. Pool.Union(mix.Strategy.Strategies)] };
        return mix.Strategy.Support <= support ? pooled.Preferring(mix, source) : pooled;
    }

    /// <summary>Makes the mix the plan if it is better.</summary>
    public BestSoFar Preferring(Candidate mix, string source) =>
        Beats(mix, Plan) ? Widening(mix) with { Plan = mix, Source = source } : this;

    /// <summary>Takes the certificate if it proves more.</summary>
    public BestSoFar Proving(Certificate certificate) =>
        this with
        {
            Certificate = Certificate.Stronger(Certificate, certificate),
        };

    /// <summary>The better of two in each respect, with both pools.</summary>
    public BestSoFar Joined(BestSoFar other) =>
        Preferring(other.Plan, other.Source).Widening(other.Widest).Proving(other.Certificate) with
        {
            Pool = [.. Pool.Union(other.Pool)],
        };

    public BestSoFar Noting(string note) => this with { Notes = [.. Notes, note] };

    /// <summary>
    /// The best odds over the strategies, or the best fixed allocation if a stopped search left none.
    /// </summary>
    public Candidate MixOf(Workbench bench, PureStrategy[] strategies) =>
        strategies.Length > 0 ? Candidate.BestMix(bench, strategies) : Pure;

    private static bool Beats(Candidate mix, Candidate rival) =>
        mix.Loss < rival.Loss * (1 - (ClearWin * Math.Sign(rival.Loss)));

    private BestSoFar Widening(Candidate mix) => Beats(mix, Widest) ? this with { Widest = mix } : this;
}
