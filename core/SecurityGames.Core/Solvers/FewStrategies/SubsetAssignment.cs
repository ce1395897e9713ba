using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// Gives each target a subset of the strategies, for fixed odds.
/// <list type="number">
/// <item>Class the targets by the coverage they need, and let <see cref="SubsetQuotas"/> split each class.</item>
/// <item>Deal whole targets, largest first, to the subset with most of its quota left.</item>
/// <item>Swap subsets at random until no strategy is over the budget.</item>
/// </list>
/// </summary>
internal sealed class SubsetAssignment(Game game, ILpEngine engine, int[] byThreshold, Menu menu, SeededRandom random)
{
    /// <summary>Levels tried; three times as many while none has fitted.</summary>
    private const int Trials = 8;

    /// <summary>An overload that so many moves do not take out is not worth the wait.</summary>
    private const int RepairMoves = 60_000;

    private readonly double[] thresholds = game.Thresholds.Raw;
    private readonly double budget = Tolerance.Spendable(game.Budget);
    private readonly int d = menu.Odds.Length;

    /// <summary>The strategies for the lowest level, near the estimate, at which whole targets fit, if any.</summary>
    public PureStrategy[] Best(double bound, double estimate, CancellationToken stop)
    {
        PureStrategy[] best = [];
        var failed = bound;
        var fitted = double.PositiveInfinity;
        var level = estimate;

        // The estimate errs by a small part of its excess, or by a small part of one target.
        var step = Math.Max(0.05 * (estimate - bound), 0.02 * estimate / Math.Max(1, byThreshold.Length));
        for (var trial = 0; trial < (best.Length == 0 ? 3 * Trials : Trials) && !stop.IsCancellationRequested; trial++)
        {
            if (At(level) is { } strategies)
            {
                best = strategies;
                fitted = level;
            }
            else
            {
                failed = level;
            }
            level = best.Length == 0 ? failed + step : Math.Max(fitted - step, (failed + fitted) / 2);
            step *= 3;
        }
        return best;
    }

    private PureStrategy[]? At(double level)
    {
        var targets = Array.FindAll(byThreshold, u => game.Values[u] > level);
        var first = Array.ConvertAll(targets, u => menu.FirstGiving(Defence.Need(game.Values[u], level)));
        var weightAt = new double[menu.Subsets.Length];
        for (var i = 0; i < targets.Length; i++)
            weightAt[first[i]] += thresholds[targets[i]];
        if (SubsetQuotas.Find(engine, menu, weightAt, game.Budget) is not { } quotas)
            return null;

        var subsets = new int[targets.Length];
        var loads = new double[d];
        for (var i = 0; i < targets.Length; i++)
        {
            subsets[i] = TakeFromEmptiest(quotas[first[i]], thresholds[targets[i]]);
            Menu.Charge(loads, subsets[i], thresholds[targets[i]]);
        }
        return Rebalance(targets, first, subsets, loads) ? Strategies(targets, subsets) : null;
    }

    private static int TakeFromEmptiest(Quota[] quotas, double threshold)
    {
        var emptiest = 0;
        for (var j = 1; j < quotas.Length; j++)
        {
            if (quotas[j].Room > quotas[emptiest].Room)
                emptiest = j;
        }
        quotas[emptiest].Room -= threshold;
        return quotas[emptiest].Subset;
    }

    private PureStrategy[] Strategies(int[] targets, int[] subsets)
    {
        var sets = Arrays.Of(d, _ => new TargetSet(game.Count));
        for (var i = 0; i < targets.Length; i++)
        {
            for (var rest = subsets[i]; rest != 0; rest &= rest - 1)
                sets[int.TrailingZeroCount(rest)].Add(targets[i]);
        }
        return Array.ConvertAll(sets, set => PureStrategy.Defending(game, set.ToArray()));
    }

    /// <summary>A move swaps two targets' subsets, or gives one target another of the first that cover it.</summary>
    private bool Rebalance(int[] targets, int[] first, int[] subsets, double[] loads)
    {
        var placeOf = new int[menu.Subsets.Length];
        for (var place = 0; place < placeOf.Length; place++)
            placeOf[menu.Subsets[place]] = place;

        var trial = new double[d];
        var strain = Strain(loads);
        for (var move = 0; move < RepairMoves && loads.Max() > budget; move++)
        {
            var i = random.Next(targets.Length);
            var j = random.Next(targets.Length);
            var swaps = move % 2 == 0 && i != j && placeOf[subsets[j]] >= first[i] && placeOf[subsets[i]] >= first[j];
            var nearby = Math.Min(2 * d, placeOf.Length - first[i]);
            var next = swaps ? subsets[j] : menu.Subsets[first[i] + random.Next(nearby)];
            var moved = thresholds[targets[i]] - (swaps ? thresholds[targets[j]] : 0);
            loads.CopyTo(trial, 0);
            Menu.Charge(trial, subsets[i], -moved);
            Menu.Charge(trial, next, moved);
            if (Strain(trial) > strain)
                continue;

            if (swaps)
                subsets[j] = subsets[i];
            subsets[i] = next;
            trial.CopyTo(loads, 0);
            strain = Strain(loads);
        }
        return loads.Max() <= budget;
    }

    // Overload counts most, but so does wasted coverage, or the search would use up the room that it needs.
    private double Strain(double[] loads)
    {
        var total = 0.0;
        for (var k = 0; k < d; k++)
            total += (0.5 * menu.Odds[k] * loads[k]) + (Math.Max(0, loads[k] - budget) / d);
        return total;
    }
}
