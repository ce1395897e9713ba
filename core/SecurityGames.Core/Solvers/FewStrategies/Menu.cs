namespace SecurityGames;

/// <summary>Every subset of d strategies, as a bit mask, in ascending order of the coverage that it gives.</summary>
internal sealed class Menu
{
    private readonly double[] cost;

    public Menu(double[] odds)
    {
        Odds = odds;
        Coverage = new double[1 << odds.Length];
        Subsets = new int[1 << odds.Length];
        cost = new double[1 << odds.Length];

        // Adding a strategy merges the list with a shifted copy of itself, from the back so that it can be done in
        // place.
        for (var k = 0; k < odds.Length; k++)
        {
            for (int without = (1 << k) - 1, with = without, to = (2 << k) - 1; with >= 0; to--)
            {
                var adds = without < 0 || Coverage[with] + odds[k] >= Coverage[without];
                var from = adds ? with-- : without--;
                Coverage[to] = adds ? Coverage[from] + odds[k] : Coverage[from];
                Subsets[to] = adds ? Subsets[from] | (1 << k) : Subsets[from];
            }
        }
        Coverage[^1] = 1;
    }

    public double[] Odds { get; }

    public double[] Coverage { get; }

    public int[] Subsets { get; }

    /// <summary>The place of the first subset that gives at least this coverage.</summary>
    public int FirstGiving(double need) => Arrays.CountBelow(Coverage, need - 1e-13);

    /// <summary>
    /// For each of some places, last first, the cheapest subset from there on when each strategy has a price.
    /// </summary>
    public void Cheapest(ReadOnlySpan<double> prices, ReadOnlySpan<int> places, Span<int> choices)
    {
        for (var k = 0; k < prices.Length; k++)
        {
            for (var subset = 0; subset < 1 << k; subset++)
                cost[subset + (1 << k)] = cost[subset] + prices[k];
        }
        var best = 0;
        var least = double.PositiveInfinity;
        var place = Subsets.Length - 1;
        for (var i = 0; i < places.Length; i++)
        {
            for (; place >= places[i]; place--)
            {
                if (cost[Subsets[place]] > least)
                    continue;
                best = Subsets[place];
                least = cost[best];
            }
            choices[i] = best;
        }
    }

    /// <summary>Adds an amount to the load of each strategy in a subset.</summary>
    public static void Charge(Span<double> loads, int subset, double amount)
    {
        for (; subset != 0; subset &= subset - 1)
            loads[int.TrailingZeroCount(subset)] += amount;
    }
}
