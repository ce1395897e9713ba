namespace SecurityGames.Lp;

/// <summary>How the two sides of a constraint compare.</summary>
public enum Relation
{
    /// <summary>≤</summary>
    AtMost,

    /// <summary>=</summary>
    EqualTo,

    /// <summary>≥</summary>
    AtLeast,
}

/// <summary>A linear constraint, with its decisions on the left and its constant on the right.</summary>
public sealed record Constraint
{
    private Constraint(ValueArray<Term> terms, Relation relation, double bound)
    {
        Terms = terms;
        Relation = relation;
        Bound = bound;
    }

    /// <summary>Its name in a model; empty until it is part of one.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The left side.</summary>
    public ValueArray<Term> Terms { get; internal init; }

    /// <summary>≤, = or ≥.</summary>
    public Relation Relation { get; }

    /// <summary>The right side.</summary>
    public double Bound { get; }

    /// <inheritdoc/>
    public override string ToString() => ModelText.Of(this);

    // Against a constant the terms are shared, which is how an engine sees at a glance that only a bound moved.
    internal static Constraint Between(LinearExpression left, Relation relation, LinearExpression right) =>
        new(right.Terms.Count == 0 ? left.Terms : (left - right).Terms, relation, right.Constant - left.Constant);
}
