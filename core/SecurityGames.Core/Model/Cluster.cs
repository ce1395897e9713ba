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

    /// <summary>The places in <see cref="Targets"/> that a bit mask holds, ascending.</summary>
    public static IEnumerable<int> PlacesIn(int subset)
    {
        for (var rest = subset; rest != 0; rest &= rest - 1)
            yield return int.TrailingZeroCount(rest);
    }

    public Cluster Scaled(double factor)
    {
        return new(Targets, Scale(Gains), [.. Prices.Select(Scale)]);

        ValueArray<double> Scale(ValueArray<double> numbers) => [.. numbers.Select(number => number * factor)];
    }

    public bool IsWellFormed(Game game) =>
        Targets.Count <= MostTargets
        && game.AreDistinctTargets(Targets)
        && Prices.Count == 1 << Targets.Count
        && Prices.Append(Gains).All(IsOneAmountEach);

    private bool IsOneAmountEach(ValueArray<double> numbers) =>
        numbers.Count == Targets.Count && numbers.All(number => number >= 0 && double.IsFinite(number));
}
