namespace SecurityGames;

/// <summary>
/// Whether given odds can hold an isolated game to a loss level L. Each target needs a subset of the strategies whose
/// odds sum to 1 − L/α, and no strategy may carry more than R. With targets divisible, that is possible unless some
/// prices on the strategies make the cheapest subsets cost more than the budgets are worth. Looking for such prices is
/// a convex problem in d − 1 dimensions, which the ellipsoid method solves.
/// </summary>
internal sealed class LevelTest
{
    /// <summary>
    /// Close values are pooled into about this many classes, so that a test's cost does not grow with n.
    /// </summary>
    private const int MostClasses = 160;

    /// <summary>The ellipsoid needs a multiple of d² steps to shrink by a given factor.</summary>
    private const int StepsPerSquare = 12;

    /// <summary>
    /// The next test starts from the last prices, capped so that its ellipsoid still holds ordinary ones.
    /// </summary>
    private const double HighestFirstPrice = 3;

    private const double RoundingError = 1e-12;

    private readonly int d;
    private readonly double[] values;

    /// <summary>The share of the budget that it takes to defend each class.</summary>
    private readonly double[] shares;
    private double[] lastPrices;

    /// <summary>The targets must be in descending order of value.</summary>
    public LevelTest(Game game, int[] byValue, int support)
    {
        d = support;
        lastPrices = Arrays.Of(d, _ => 1.0);
        var classes = Classes(game, byValue);
        values = [.. classes.Select(pooled => pooled.Weight / pooled.Slope)];
        shares = [.. classes.Select(pooled => pooled.Weight / game.Budget)];
    }

    public double HighestValue => values[0];

    /// <summary>Roughly the steps of arithmetic done so far: a clock that is the same on every machine.</summary>
    public long Work { get; private set; }

    /// <summary>Whether it finds such prices. They are relative to the odds, with the first fixed.</summary>
    public bool RulesOut(Menu menu, double level)
    {
        var places = Array.ConvertAll(values, value => menu.FirstGiving(Defence.Need(value, level)));
        double[] centre = [.. lastPrices];
        var region = new Ellipsoid(d);
        Span<double> direction = stackalloc double[d];
        Work += 30 * places.Length;
        for (var step = 0; step < StepsPerSquare * d * d; step++)
        {
            Work += (2 << d) + (6 * places.Length) + (3 * d * d);
            direction.Clear();
            var negative = Array.FindIndex(centre, price => price < 0);
            if (negative >= 0)
            {
                direction[negative] = 1;
            }
            else if (Overspending(menu, places, centre, direction) > RoundingError)
            {
                lastPrices = Array.ConvertAll(centre, price => Math.Min(price, HighestFirstPrice));
                return true;
            }
            if (!region.KeepWherePositive(direction, centre))
                break;
        }
        return false;
    }

    /// <summary>
    /// Σθ and Σθ/α of each class. Their ratio is the value that keeps the class's cost at every level.
    /// </summary>
    private static List<(double Weight, double Slope)> Classes(Game game, int[] byValue)
    {
        var classes = new List<(double Weight, double Slope)>();
        var leastWeight = byValue.Sum(u => game.Thresholds[u]) / MostClasses;
        for (var i = 0; i < byValue.Length; i++)
        {
            var value = game.Values[byValue[i]];
            var threshold = game.Thresholds[byValue[i]];
            if (i == 0 || (value != game.Values[byValue[i - 1]] && classes[^1].Weight >= leastWeight))
                classes.Add((0, 0));
            classes[^1] = (classes[^1].Weight + threshold, classes[^1].Slope + (threshold / value));
        }
        return classes;
    }

    /// <summary>What the cheapest subsets cost beyond the budgets, and each strategy's part in that.</summary>
    private double Overspending(Menu menu, int[] places, double[] relativePrices, Span<double> overload)
    {
        Span<int> choices = stackalloc int[places.Length];
        Span<double> prices = stackalloc double[d];
        for (var k = 0; k < d; k++)
            prices[k] = relativePrices[k] * menu.Odds[k];
        menu.Cheapest(prices, places, choices);
        for (var c = 0; c < places.Length; c++)
            Menu.Charge(overload, choices[c], shares[c]);

        var overspent = 0.0;
        for (var k = 0; k < d; k++)
        {
            overload[k] = (overload[k] - 1) * menu.Odds[k];
            overspent += relativePrices[k] * overload[k];
        }
        return overspent;
    }
}
