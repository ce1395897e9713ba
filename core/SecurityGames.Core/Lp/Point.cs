namespace SecurityGames.Lp;

/// <summary>The values that an engine found for a model.</summary>
public sealed record Point
{
    private readonly Lazy<Dictionary<Decision, double>> byDecision;
    private readonly Lazy<Dictionary<string, double>> byConstraint;

    /// <summary>
    /// Made by an engine. <paramref name="duals"/> follows the model's constraints, and is empty if there are none to
    /// give.
    /// </summary>
    public Point(
        Model model,
        double objective,
        ValueArray<(Decision Decision, double Value)> values,
        ValueArray<double> duals
    )
    {
        Model = model;
        Objective = objective;
        Values = values;
        Duals = duals;
        byDecision = new(() => values.ToDictionary(entry => entry.Decision, entry => entry.Value));
        byConstraint = new(() =>
            duals.Index().ToDictionary(dual => model.Constraints[dual.Index].Name, dual => dual.Item)
        );
    }

    /// <summary>The model that was solved.</summary>
    public Model Model { get; }

    /// <summary>The objective's value.</summary>
    public double Objective { get; }

    /// <summary>Each decision with its value.</summary>
    public ValueArray<(Decision Decision, double Value)> Values { get; }

    /// <summary>
    /// A dual for each of the model's constraints, in order. Empty for a model with whole or boolean decisions.
    /// </summary>
    public ValueArray<double> Duals { get; }

    /// <summary>The simplex pivots that the solve took, which shows what a reused basis saves.</summary>
    public long Iterations { get; init; }

    internal double this[LinearExpression expression] =>
        expression is Decision decision
            ? ValueOf(decision)
            : expression.Constant + expression.Terms.Sum(term => term.Coefficient * ValueOf(term.Decision));

    /// <inheritdoc/>
    public bool Equals(Point? other) =>
        other is not null
        && Objective == other.Objective
        && Values == other.Values
        && Duals == other.Duals
        && Model == other.Model;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Objective, Values);

    /// <inheritdoc/>
    public override string ToString()
    {
        var values = Values.Select(entry => $"{entry.Decision.Name} = {Words.Of(entry.Value)}");
        return $"{Words.Of(Objective)} at {Words.List(values, Values.Count, 20)}";
    }

    internal double Dual(string constraint) =>
        byConstraint.Value.TryGetValue(constraint, out var dual)
            ? dual
            : throw Failure.Input(
                Duals.Count < Model.Constraints.Count
                    ? "only the optimum of a continuous model has duals"
                    : $"the model has no constraint named {Words.Quote(constraint)}"
            );

    private double ValueOf(Decision decision) =>
        byDecision.Value.TryGetValue(decision, out var value)
            ? value
            : throw Failure.Input($"the decision {Words.Quote(decision.Name)} is not in the model");
}
