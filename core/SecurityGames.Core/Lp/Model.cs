using System.Collections.Immutable;

namespace SecurityGames.Lp;

/// <summary>Which way an objective is pushed.</summary>
public enum Sense
{
    /// <summary>As small as possible.</summary>
    Minimize,

    /// <summary>As large as possible.</summary>
    Maximize,
}

/// <summary>What a model optimises.</summary>
/// <param name="Sense">The direction.</param>
/// <param name="Expression">The quantity.</param>
public sealed record Objective(Sense Sense, LinearExpression Expression)
{
    /// <inheritdoc/>
    public override string ToString() => $"{(Sense == Sense.Minimize ? "minimize" : "maximize")} {Expression}";
}

/// <summary>
/// A linear or mixed-integer program, as a value. Each method returns a new model that shares the rest.
/// </summary>
public sealed record Model
{
    private Model(Objective objective) => Objective = objective;

    /// <summary>What is optimised.</summary>
    public Objective Objective { get; init; }

    /// <summary>The constraints, in the order they were stated.</summary>
    public IReadOnlyList<Constraint> Constraints => Rows;

    /// <summary>Every decision that appears, in order of first appearance.</summary>
    public IEnumerable<Decision> Decisions =>
        Objective.Expression.Terms.Concat(Rows.SelectMany(row => row.Terms)).Select(term => term.Decision).Distinct();

    private ImmutableList<Constraint> Rows { get; init; } = [];

    private ImmutableDictionary<Decision, (double Lower, double Upper)> Bounds { get; init; } =
        ImmutableDictionary<Decision, (double, double)>.Empty;

    /// <summary>A model that minimises the expression.</summary>
    public static Model Minimize(LinearExpression objective) => new(new Objective(Sense.Minimize, objective));

    /// <summary>A model that maximises the expression.</summary>
    public static Model Maximize(LinearExpression objective) => new(new Objective(Sense.Maximize, objective));

    /// <summary>Adds a constraint. Names must differ.</summary>
    public Model SubjectTo(string name, Constraint constraint) =>
        this with
        {
            Rows = Rows.Add(constraint with { Name = name }),
        };

    /// <summary>Adds a constraint for each key, named <c>name[key]</c>.</summary>
    public Model SubjectTo<TKey>(string name, IEnumerable<TKey> keys, Func<TKey, Constraint> constraint) =>
        this with
        {
            Rows = Rows.AddRange(keys.Select(key => constraint(key) with { Name = ModelText.Indexed(name, key) })),
        };

    /// <summary>Gives a decision other bounds in this model.</summary>
    public Model WithBounds(Decision decision, double lower, double upper) =>
        this with
        {
            Bounds = Bounds.SetItem(decision, (lower, upper)),
        };

    /// <summary>
    /// Adds a column: a decision, its cost in the objective and its coefficients in constraints already named.
    /// </summary>
    /// <exception cref="SecurityGamesException">A name is that of no constraint.</exception>
    public Model WithColumn(
        Decision decision,
        double cost,
        params IEnumerable<(string Constraint, double Coefficient)> entries
    )
    {
        var pending = entries
            .GroupBy(entry => entry.Constraint)
            .ToDictionary(group => group.Key, group => group.Sum(entry => entry.Coefficient));
        var rows = Rows.ConvertAll(row =>
            pending.Remove(row.Name, out var coefficient)
                ? row with
                {
                    Terms = (new LinearExpression(row.Terms.Raw) + (coefficient * decision)).Terms,
                }
                : row
        );
        return pending.Count > 0
            ? throw Failure.Input($"the model has no constraint named {Words.Quote(pending.Keys.First())}")
            : this with
            {
                Rows = rows,
                Objective = Objective with { Expression = Objective.Expression + (cost * decision) },
            };
    }

    /// <summary>The bounds of a decision in this model.</summary>
    public (double Lower, double Upper) BoundsOf(Decision decision) =>
        !Bounds.IsEmpty && Bounds.TryGetValue(decision, out var bounds) ? bounds : (decision.Lower, decision.Upper);

    /// <inheritdoc/>
    public bool Equals(Model? other) =>
        other is not null
        && Objective == other.Objective
        && Rows.SequenceEqual(other.Rows)
        && Decisions.All(decision => BoundsOf(decision) == other.BoundsOf(decision));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Objective, Rows.Count);

    /// <summary>The model as mathematics.</summary>
    public override string ToString() => ModelText.Of(this);

    /// <summary>Only these constraints and the bounds, with nothing to optimise.</summary>
    internal Model Only(IEnumerable<Constraint> kept) =>
        this with
        {
            Rows = [.. kept],
            Objective = new(Sense.Minimize, 0 * Objective.Expression),
        };
}
