namespace SecurityGames.Lp;

/// <summary>
/// What solving a model gave: <see cref="Optimal"/>, <see cref="Feasible"/>, <see cref="Infeasible"/>,
/// <see cref="Unbounded"/>, <see cref="Stopped"/> or <see cref="Failed"/>. Match on the case, or read the
/// values directly and get an exception if there are none.
/// </summary>
public abstract record Solution
{
    private Solution() { }

    /// <summary>The objective's value.</summary>
    /// <exception cref="SecurityGamesException">There is no solution.</exception>
    public double Objective => Found.Objective;

    internal Point? Best =>
        this switch
        {
            Optimal optimal => optimal.Point,
            Feasible feasible => feasible.Point,
            _ => null,
        };

    private Point Found => Best ?? throw Failure.Solver($"the model has no solution to read: it is {this}");

    /// <summary>The value of a decision, or of any expression.</summary>
    /// <exception cref="SecurityGamesException">There is no solution, or a decision is not in the model.</exception>
    public double this[LinearExpression expression] => Found[expression];

    /// <summary>How fast the optimum changes with the right side of the named constraint.</summary>
    /// <exception cref="SecurityGamesException">There are no duals, or no such constraint.</exception>
    public double Dual(string constraint) => Found.Dual(constraint);

    /// <summary>The dual of one constraint of a family.</summary>
    /// <exception cref="SecurityGamesException">There are no duals, or no such constraint.</exception>
    public double Dual<TKey>(string family, TKey key) => Found.Dual(ModelText.Indexed(family, key));

    /// <inheritdoc/>
    public sealed override string ToString() =>
        this switch
        {
            Optimal optimal => $"optimal: {optimal.Point}",
            Feasible feasible => $"feasible, with bound {Words.Of(feasible.Bound)}: {feasible.Point}",
            Infeasible => "infeasible",
            Unbounded => "unbounded",
            Failed failed => $"failed: {failed.Reason}",
            _ => "stopped before any solution was found",
        };

    /// <summary>A best solution.</summary>
    /// <param name="Point">The values and duals.</param>
    /// <param name="Bound">
    /// The engine's proven bound on the objective; infinite for a first-order method, which has none.
    /// </param>
    public sealed record Optimal(Point Point, double Bound) : Solution;

    /// <summary>A solution that is not proven best, because the search was cut short.</summary>
    /// <param name="Point">The values.</param>
    /// <param name="Bound">The engine's proven bound on the objective; infinite if it has none.</param>
    public sealed record Feasible(Point Point, double Bound) : Solution;

    /// <summary>No values satisfy the constraints.</summary>
    public sealed record Infeasible : Solution;

    /// <summary>The objective can be improved without end.</summary>
    public sealed record Unbounded : Solution;

    /// <summary>The search was cut short before it found a solution.</summary>
    public sealed record Stopped : Solution;

    /// <summary>The model is malformed, or the engine broke down.</summary>
    /// <param name="Reason">Why.</param>
    public sealed record Failed(string Reason) : Solution;
}
