namespace SecurityGames;

/// <summary>
/// One choice of a contagious attacker. It loses weight × value at each of its targets that is undefended.
/// </summary>
/// <param name="Name">What to call it.</param>
/// <param name="Hits">The targets that it strikes, each with a weight.</param>
public sealed record Attack(string Name, ValueArray<(string Target, double Weight)> Hits);

/// <summary>An attack whose targets are given by position. Without weights, each is 1.</summary>
internal sealed record Strike(string Name, ValueArray<int> Targets, ValueArray<double> Weights)
{
    public double WeightAt(int place) => Weights.Count > 0 ? Weights[place] : 1;
}
