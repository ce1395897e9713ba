namespace SecurityGames;

/// <summary>Which allocations the defender may use, besides that they fit the budget.</summary>
/// <param name="Unit">Every amount is a multiple of this, if it is given.</param>
/// <param name="Least">The least amount on each target, as given; empty if all are 0.</param>
/// <param name="Most">The most on each target, as given; empty if none has a limit.</param>
internal sealed record Rules(double? Unit, ValueArray<double> Least, ValueArray<double> Most)
{
    /// <summary>Half the model's tolerance, so that what is rounded here passes the checks there.</summary>
    private const double Forgiven = Tolerance.Relative / 2;

    /// <summary>The range in which decimal arithmetic holds a multiple exactly.</summary>
    private const double SmallestDecimal = 1e-12;
    private const double LargestDecimal = 1e12;

    public static Rules None { get; } = new(null, [], []);

    public bool HasPosts => Least.Count > 0;

    public bool HasCaps => Most.Count > 0;

    public bool HasLimits => HasPosts || HasCaps;

    public bool IsNone => Unit is null && !HasLimits;

    /// <summary>What the standing posts take of the budget.</summary>
    public double Posted => Enumerable.Range(0, Least.Count).Sum(LeastAt);

    /// <summary>The limits, of which those that limit nothing are left out.</summary>
    public static Rules Of(double? unit, double[] least, double[] most) =>
        new(
            unit,
            least.Any(amount => amount > 0) ? least.Freeze() : [],
            most.Any(double.IsFinite) ? most.Freeze() : []
        );

    public double LeastAt(int u) => HasPosts ? RoundUp(Least[u]) : 0;

    public double MostAt(int u) => HasCaps ? RoundDown(Most[u]) : double.PositiveInfinity;

    public double RoundUp(double amount) =>
        Unit is { } unit ? Multiple(Math.Ceiling(amount * (1 - Forgiven) / unit)) : amount;

    public double RoundDown(double amount) =>
        Unit is { } unit ? Multiple(Math.Floor(amount * (1 + Forgiven) / unit)) : amount;

    /// <summary>The nearest multiple of the unit.</summary>
    public double Round(double amount) => Unit is { } unit ? Multiple(Math.Round(amount / unit)) : amount;

    public bool IsWhole(double amount) => Math.Abs(amount - Round(amount)) <= Tolerance.Relative * amount;

    /// <summary>So many units. In decimal, three tenths are 0.3 and not 0.30000000000000004.</summary>
    public double Multiple(double count) =>
        Unit is >= SmallestDecimal and <= LargestDecimal && Math.Abs(count) <= LargestDecimal && IsShort(Unit.Value)
            ? (double)((decimal)count * (decimal)Unit.Value)
            : count * (Unit ?? 1);

    /// <summary>The rules for some of the targets.</summary>
    public Rules On(int[] targets) =>
        Of(
            Unit,
            HasPosts ? Array.ConvertAll(targets, u => Least[u]) : [],
            HasCaps ? Array.ConvertAll(targets, u => Most[u]) : []
        );

    private static bool IsShort(double number) => (double)(decimal)number == number;
}
