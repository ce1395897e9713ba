namespace SecurityGames;

/// <summary>
/// A few targets whose defence is priced together. LP duality lets a strategy defend a fraction of each target; here
/// it must defend a whole subset of them, and each subset has its own prices.
/// </summary>
/// <param name="Targets">The members.</param>
/// <param name="Gains">The part of each member's q·α that the cluster accounts for.</param>
/// <param name="Prices">For each subset, by bit mask, a price on each member's power.</param>
internal sealed record Cluster(ValueArray<int> Targets, ValueArray<double> Gains, ValueArray<ValueArray<double>> Prices)
{
    public const int MostTargets = 10;

    /// <summary>
    /// The inequality Σ gain·x ≤ surplus + Σ rate·r that every allocation obeys. If it defends the subset S, then
    /// y_S·θ ≤ y_S·A·r; the surplus covers gain(S) − y_S·θ, and the rates cover A·y_S, whichever S it is.
    /// </summary>
    public (double Surplus, SortedDictionary<int, double> Rates) Inequality(Game game)
    {
        var (surplus, rates, forSubset) = (0.0, new SortedDictionary<int, double>(), new Dictionary<int, double>());
        for (var subset = 1; subset < 1 << Targets.Count; subset++)
        {
            var unpaid = 0.0;
            forSubset.Clear();
            foreach (var i in Enumerable.Range(0, Targets.Count).Where(i => (subset & (1 << i)) != 0))
            {
                var (u, price) = (Targets[i], Prices[subset][i]);
                unpaid += Gains[i] - (price * game.Thresholds[u]);
                for (var entry = game.Network.Starts[u]; price > 0 && entry < game.Network.Starts[u + 1]; entry++)
                {
                    var lender = game.Network.Members[entry];
                    forSubset[lender] = forSubset.GetValueOrDefault(lender) + (price * game.Network.Weights[entry]);
                }
            }
            surplus = Math.Max(surplus, unpaid);
            foreach (var (lender, rate) in forSubset)
                rates[lender] = Math.Max(rates.GetValueOrDefault(lender), rate);
        }
        return (surplus, rates);
    }

    public Cluster Scaled(double factor) =>
        new(
            Targets,
            [.. Gains.Select(gain => gain * factor)],
            [.. Prices.Select(prices => Array.ConvertAll(prices.Raw, price => price * factor).Freeze())]
        );

    public bool IsWellFormed(Game game) =>
        Targets.Count <= MostTargets
        && Gains.Count == Targets.Count
        && Prices.Count == 1 << Targets.Count
        && game.AreDistinctTargets(Targets)
        && Prices
            .Append(Gains)
            .All(numbers =>
                numbers.Count == Targets.Count && numbers.All(number => number >= 0 && double.IsFinite(number))
            );
}
