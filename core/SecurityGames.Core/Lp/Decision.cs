namespace SecurityGames.Lp;

/// <summary>The values that a decision may take between its bounds.</summary>
public enum DecisionKind
{
    /// <summary>Any real number.</summary>
    Continuous,

    /// <summary>Whole numbers.</summary>
    Whole,

    /// <summary>0 or 1.</summary>
    Boolean,
}

/// <summary>A named unknown. Within a model, one name means one decision.</summary>
public sealed class Decision : LinearExpression, IEquatable<Decision>
{
    private readonly int hash;

    private Decision(string name, DecisionKind kind, double lower, double upper)
    {
        Name = name;
        Kind = kind;
        Lower = lower;
        Upper = upper;
        hash = StringComparer.Ordinal.GetHashCode(name);
    }

    /// <summary>The name that it prints as.</summary>
    public string Name { get; }

    /// <summary>Whether it is continuous, whole or boolean.</summary>
    public DecisionKind Kind { get; }

    /// <summary>Its least value.</summary>
    public double Lower { get; }

    /// <summary>Its greatest value.</summary>
    public double Upper { get; }

    /// <summary>
    /// A real number. It starts at 0, unless you give it another lower bound, such as negative infinity.
    /// </summary>
    public static Decision Continuous(string name, double lower = 0, double upper = double.PositiveInfinity) =>
        new(name, DecisionKind.Continuous, lower, upper);

    /// <summary>An integer, by default any that is not negative.</summary>
    public static Decision Whole(string name, double lower = 0, double upper = double.PositiveInfinity) =>
        new(name, DecisionKind.Whole, lower, upper);

    /// <summary>0 or 1.</summary>
    public static Decision Boolean(string name) => new(name, DecisionKind.Boolean, 0, 1);

    /// <summary>A copy of this decision for each key, named <c>name[key]</c>.</summary>
    public DecisionFamily<TKey> For<TKey>(IEnumerable<TKey> keys)
        where TKey : notnull => new(keys, key => new(ModelText.Indexed(Name, key), Kind, Lower, Upper));

    /// <inheritdoc/>
    public bool Equals(Decision? other) =>
        ReferenceEquals(this, other)
        || (
            other is not null
            && Name == other.Name
            && Kind == other.Kind
            && Lower.Equals(other.Lower)
            && Upper.Equals(other.Upper)
        );

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Decision);

    /// <inheritdoc/>
    public override int GetHashCode() => hash;
}
