namespace SecurityGames;

/// <summary>Every subset of d strategies, as a bit mask, in ascending order of the coverage that it gives.</summary>
internal sealed class Menu
{
    private readonly double[] cost;

    public Menu(double[] odds)
    {
        Odds = odds;
        (Coverage, Subsets, cost) = (
            new double[1 << odds.Length],
            new int[1 << odds.Length],
            new double[1 << odds.Length]
        );

        // Adding a strategy merges the list with a shifted copy of itself, from the back so that it can be done in place.
        for (var k = 0; k < odds.Length; k++)
        {
            for (int without = (1 << k) - 1, with = without, to = (2 << k) - 1; with >= 0; to--)
            {
                var adds = without < 0 || Coverage[with] + odds[k] >= Coverage[without];
                (Coverage[to], Subsets[to]) = adds
                    ? (Coverage[with] + odds[k], Subsets[with--] | (1 << k))
                    : (Coverage[without], Subsets[without--]);
            }
        }
        Coverage[^1] = 1;
    }

    public double[] Odds { get; }

    public double[] Coverage { get; }

    public int[] Subsets { get; }

    /// <summary>The place of the first subset that gives at least this coverage.</summary>
    public int FirstGiving(double need) => Arrays.CountBelow(Coverage, need - 1e-13);

    /// <summary>For each of some places, last first, the cheapest subset from there on when each strategy has a price.</summary>
    public void Cheapest(ReadOnlySpan<double> prices, ReadOnlySpan<int> places, Span<int> choices)
    {
        for (var k = 0; k < prices.Length; k++)
        {
            for (var subset = 0; subset < 1 << k; subset++)
                cost[subset + (1 << k)] = cost[subset] + prices[k];
        }
        var (best, least, place) = (0, double.PositiveInfinity, Subsets.Length - 1);
        for (var i = 0; i < places.Length; i++)
        {
            for (; place >= places[i]; place--)
            {
                if (cost[Subsets[place]] <= least)
                    (best, least) = (Subsets[place], cost[Subsets[place]]);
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
