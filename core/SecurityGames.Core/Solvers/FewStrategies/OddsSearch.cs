namespace SecurityGames;

/// <summary>
/// Chooses d probabilities for an isolated game, by a random search that asks a <see cref="LevelTest"/> how low a
/// loss each choice can reach.
/// <list type="number">
/// <item>At first, try fresh odds that fall about geometrically; later, try neighbours of the current ones.</item>
/// <item>Pass over odds that cannot reach the current level, or one a little above it.</item>
/// <item>Bisect for the level of the others, and move to them.</item>
/// </list>
/// </summary>
internal sealed class OddsSearch(Game game, int[] byValue, int d, double bound, SeededRandom random)
{
    /// <summary>A menu lists 2^d subsets.</summary>
    public const int MostStrategies = 10;

    /// <summary>Fresh odds are tried while more than this share of a restart's work is left.</summary>
    private const double FreshUntil = 0.85;

    /// <summary>
    /// These three are shares of the level's excess over the bound: the gain that fresh odds must bring.
    /// </summary>
    private const double LeastGain = 0.01;

    /// <summary>The most by which a neighbour may be worse. It shrinks as the work runs out.</summary>
    private const double MostSetback = 0.12;

    /// <summary>The first step down in the bisection. Most gains are small, so it starts near the top.</summary>
    private const double FirstStep = 0.03;

    private readonly LevelTest test = new(game, byValue, d);
    private long menuWork;

    private long Work => menuWork + test.Work;

    /// <summary>The best odds of each of several restarts.</summary>
    public List<Found> Search(int restarts, long workEach, CancellationToken stop) =>
        [.. Enumerable.Range(0, restarts).Select(_ => Descend(workEach, stop))];

    private Found Descend(long allowance, CancellationToken stop)
    {
        var until = Work + allowance;
        var current = new Found(Arrays.Of(d, _ => 1.0 / d), test.HighestValue);
        var best = current;
        while (Work < until && !stop.IsCancellationRequested && best.Level > bound * (1 + Tolerance.Optimality))
        {
            var left = (double)(until - Work) / allowance;
            var isFresh = left > FreshUntil;
            var menu = new Menu(isFresh ? Fresh() : Neighbour(current.Odds));
            menuWork += (4 << d) + 300;

            var excess = current.Level - bound;
            var setback = isFresh ? -LeastGain : MostSetback * left * random.NextDouble();
            var acceptable = current.Level + (excess * setback);
            if (test.RulesOut(menu, acceptable))
                continue;

            current = new(menu.Odds, LowestLevel(menu, acceptable, excess));
            if (current.Level < best.Level)
                best = current;
        }
        return best;
    }

    private double LowestLevel(Menu menu, double reached, double excess)
    {
        var ruledOut = bound;
        for (var step = FirstStep * excess; reached - ruledOut > LeastGain * excess; step *= 3)
        {
            var level = Math.Max(reached - step, (ruledOut + reached) / 2);
            if (test.RulesOut(menu, level))
                ruledOut = level;
            else
                reached = level;
        }
        return reached;
    }

    private double[] Fresh()
    {
        // From nearly binary odds, whose subset sums are evenly spread, to nearly equal ones.
        var ratio = 0.55 + (0.4 * random.NextDouble());
        return Sorted(Arrays.Of(d, k => Math.Pow(ratio, k) * (1 + (0.2 * random.NextNoise()))));
    }

    /// <summary>Either shakes all the odds, or moves some probability from one strategy to another.</summary>
    private double[] Neighbour(double[] odds)
    {
        // From a thousandth to a fifth, with every scale as likely.
        var size = Math.Pow(10, -0.7 - (2.3 * random.NextDouble()));
        if (random.Next(3) == 0)
            return Sorted(Array.ConvertAll(odds, p => p * (1 + (size * random.NextNoise()))));

        var from = random.Next(d);
        var to = random.Next(d);
        var moved = Math.Min(0.5, 3 * size) * Math.Min(odds[from], odds[to]);
        double[] next = [.. odds];
        next[from] -= moved;
        next[to] += moved;
        return Sorted(next);
    }

    private static double[] Sorted(double[] weights) => Arrays.Normalised([.. weights.OrderDescending()]);

    /// <summary>Odds, and the level that they reach if targets are divisible.</summary>
    internal sealed record Found(double[] Odds, double Level);
}
