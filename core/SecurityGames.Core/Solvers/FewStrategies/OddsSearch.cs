namespace SecurityGames;

/// <summary>
/// Chooses d probabilities for an isolated game. Given them, each target needs a subset of the strategies whose odds
/// sum to 1 − L/α, and no strategy may carry more than R. With targets divisible, that is possible unless some prices
/// on the strategies make the cheapest subsets cost more than the budgets are worth. Looking for such prices is a
/// convex problem in d − 1 dimensions, quick enough to put inside a random search over the odds.
/// </summary>
internal sealed class OddsSearch
{
    public const int MostStrategies = 10;
    private const int MostClasses = 160;
    private readonly int d;
    private readonly double bound;
    private readonly double[] values;
    private readonly double[] shares;
    private readonly SeededRandom random;
    private double[] lastPrices;
    private long work;

    /// <summary>The targets must be in descending order of value.</summary>
    public OddsSearch(Game game, int[] byValue, int support, double bound, SeededRandom random)
    {
        (d, this.bound, this.random, lastPrices) = (support, bound, random, Arrays.Of(support, _ => 1.0));

        // Close values are pooled at the value that keeps their cost, in classes of about equal weight.
        var (classes, least) = (
            new List<(double Weight, double Slope)>(),
            byValue.Sum(u => game.Thresholds[u]) / MostClasses
        );
        for (var i = 0; i < byValue.Length; i++)
        {
            var (value, threshold) = (game.Values[byValue[i]], game.Thresholds[byValue[i]]);
            if (i == 0 || (value != game.Values[byValue[i - 1]] && classes[^1].Weight >= least))
                classes.Add((0, 0));
            classes[^1] = (classes[^1].Weight + threshold, classes[^1].Slope + (threshold / value));
        }
        values = [.. classes.Select(pooled => pooled.Weight / pooled.Slope)];
        shares = [.. classes.Select(pooled => pooled.Weight / game.Budget)];
    }

    /// <summary>The best odds of each of several restarts, with the level that they reach.</summary>
    public List<(double[] Odds, double Level)> Search(int restarts, long workEach, CancellationToken stop) =>
        [.. Enumerable.Range(0, restarts).Select(_ => Descend(work + workEach, workEach, stop))];

    private (double[] Odds, double Level) Descend(long until, long allowance, CancellationToken stop)
    {
        var current = (Odds: Arrays.Of(d, _ => 1.0 / d), Level: values[0]);
        var best = current;
        while (work < until && !stop.IsCancellationRequested && best.Level > bound * (1 + 1e-6))
        {
            var left = (double)(until - work) / allowance;
            var odds = left > 0.85 ? Fresh() : Neighbour(current.Odds);
            var menu = new Menu(odds);
            work += (4 << d) + 300;

            // A little worse is accepted too, and less so as the work runs out.
            var excess = current.Level - bound;
            var (low, high) = (
                bound,
                current.Level + (excess * (left > 0.85 ? -0.01 : 0.12 * left * random.NextDouble()))
            );
            if (IsRuledOut(menu, high))
                continue;
            for (var step = 0.03 * excess; high - low > 0.01 * excess; step *= 3)
            {
                var level = Math.Max(high - step, (low + high) / 2);
                (low, high) = IsRuledOut(menu, level) ? (level, high) : (low, level);
            }
            current = (odds, high);
            if (current.Level < best.Level)
                best = current;
        }
        return best;
    }

    private double[] Fresh()
    {
        var ratio = 0.55 + (0.4 * random.NextDouble());
        return Sorted(Arrays.Of(d, k => Math.Pow(ratio, k) * (1 + (0.2 * random.NextNoise()))));
    }

    private double[] Neighbour(double[] odds)
    {
        var (next, size) = ((double[])odds.Clone(), Math.Pow(10, -0.7 - (2.3 * random.NextDouble())));
        if (random.Next(3) == 0)
            return Sorted(Array.ConvertAll(odds, p => p * (1 + (size * random.NextNoise()))));
        var (from, to) = (random.Next(d), random.Next(d));
        var moved = Math.Min(0.5, 3 * size) * Math.Min(odds[from], odds[to]);
        next[from] -= moved;
        next[to] += moved;
        return Sorted(next);
    }

    private static double[] Sorted(double[] weights) => Arrays.Normalised([.. weights.OrderDescending()]);

    /// <summary>Looks for prices that rule the level out, by the ellipsoid method. Prices are relative to the odds, with the first fixed.</summary>
    private bool IsRuledOut(Menu menu, double level)
    {
        var places = Array.ConvertAll(values, value => menu.FirstGiving(Defence.Need(value, level)));
        var (centre, region) = ((double[])lastPrices.Clone(), new Ellipsoid(d));
        Span<int> choices = stackalloc int[places.Length];
        Span<double> prices = stackalloc double[d],
            surplus = stackalloc double[d];
        work += 30 * places.Length;
        for (var step = 0; step < 12 * d * d; step++)
        {
            work += (2 << d) + (6 * places.Length) + (3 * d * d);
            surplus.Clear();
            if (Array.FindIndex(centre, price => price < 0) is >= 0 and var negative)
                surplus[negative] = 1;
            else
            {
                for (var k = 0; k < d; k++)
                    prices[k] = centre[k] * menu.Odds[k];
                menu.Cheapest(prices, places, choices);
                for (var c = 0; c < places.Length; c++)
                    Menu.Charge(surplus, choices[c], shares[c]);
                var overspent = 0.0;
                for (var k = 0; k < d; k++)
                    overspent += centre[k] * (surplus[k] = (surplus[k] - 1) * menu.Odds[k]);
                if (overspent > 1e-12)
                {
                    lastPrices = Array.ConvertAll(centre, price => Math.Min(price, 3));
                    return true;
                }
            }
            if (!region.KeepWherePositive(surplus, centre))
                break;
        }
        return false;
    }
}
