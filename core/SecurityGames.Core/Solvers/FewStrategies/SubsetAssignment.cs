using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// Gives each target a subset of the strategies, for fixed odds. An LP splits each class of targets among subsets so
/// as to even out the loads; whole targets are dealt to match; and swaps take out what overload that leaves.
/// </summary>
internal sealed class SubsetAssignment(Game game, ILpEngine engine, int[] byThreshold, Menu menu, SeededRandom random)
{
    private const int Trials = 8;
    private const int RepairMoves = 60_000;
    private readonly double[] thresholds = game.Thresholds.Raw;
    private readonly int d = menu.Odds.Length;

    /// <summary>The strategies for the lowest level, near the estimate, at which whole targets fit; none if they never did.</summary>
    public PureStrategy[] Best(double bound, double estimate, CancellationToken stop)
    {
        PureStrategy[] best = [];
        var (low, high, step) = (
            bound,
            double.PositiveInfinity,
            Math.Max(0.05 * (estimate - bound), 0.02 * estimate / Math.Max(1, byThreshold.Length))
        );
        for (
            var (trial, level) = (0, estimate);
            (trial < Trials || (best.Length == 0 && trial < 3 * Trials)) && !stop.IsCancellationRequested;
            trial++, step *= 3
        )
        {
            if (At(level) is { } strategies)
                (best, high) = (strategies, level);
            else
                low = level;
            level = best.Length == 0 ? low + step : Math.Max(high - step, (low + high) / 2);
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
        if (Quotas(weightAt) is not { } quotas)
            return null;

        var (subsets, loads) = (new int[targets.Length], new double[d]);
        for (var i = 0; i < targets.Length; i++)
        {
            var (options, emptiest) = (quotas[first[i]], 0);
            for (var j = 1; j < options.Length; j++)
                emptiest = options[j].Room > options[emptiest].Room ? j : emptiest;
            options[emptiest].Room -= thresholds[targets[i]];
            Menu.Charge(loads, subsets[i] = options[emptiest].Subset, thresholds[targets[i]]);
        }
        if (!Rebalance(targets, first, subsets, loads))
            return null;

        var sets = Arrays.Of(d, _ => new TargetSet(game.Count));
        for (var i = 0; i < targets.Length; i++)
        {
            for (var rest = subsets[i]; rest != 0; rest &= rest - 1)
                sets[int.TrailingZeroCount(rest)].Add(targets[i]);
        }
        return Array.ConvertAll(sets, set => PureStrategy.Defending(game, set.ToArray()));
    }

    /// <summary>Minimises the largest load, generating subsets as the duals ask for them. Null if even that exceeds the budget.</summary>
    private Dictionary<int, (int Subset, double Room)[]>? Quotas(double[] weightAt)
    {
        int[] places = [.. Arrays.IndicesWhere(weightAt.Length, place => weightAt[place] > 0).OrderDescending()];
        if (places.Length == 0)
            return [];
        var (columns, choices, peak) = (
            Arrays.Of(places.Length, _ => new OrderedDictionary<int, Decision>()),
            new int[places.Length],
            Decision.Continuous("peak")
        );
        var loads = Arrays.Of(d, _ => (LinearExpression)peak);
        using var solver = engine.Open(new() { Algorithm = LpAlgorithm.PrimalSimplex });
        Point? point = null;
        for (var prices = menu.Odds; ; )
        {
            menu.Cheapest(prices, places, choices);
            var fresh = Arrays.IndicesWhere(places.Length, c => !columns[c].ContainsKey(choices[c]));
            if (fresh.Length == 0)
                break;
            foreach (var c in fresh)
            {
                var share = columns[c][choices[c]] = Decision.Continuous($"share[{c},{choices[c]}]");
                foreach (var k in Arrays.IndicesWhere(d, k => (choices[c] & (1 << k)) != 0))
                    loads[k] -= share;
            }
            point = solver.Optimum(
                Model
                    .Minimize(peak)
                    .SubjectTo("load", Enumerable.Range(0, d), k => loads[k] >= 0)
                    .SubjectTo("class", Enumerable.Range(0, places.Length), c =>
                        LinearExpression.Sum(columns[c].Values) == weightAt[places[c]] / game.Budget
                    ),
                CancellationToken.None
            )!;
            prices = [.. point.Duals.Take(d).Select((dual, k) => dual + (1e-9 * menu.Odds[k]))];
        }
        return !Tolerance.Fits(point!.Objective, 1)
            ? null
            : Enumerable
                .Range(0, places.Length)
                .ToDictionary(
                    c => places[c],
                    c =>
                        columns[c]
                            .Select(column => (column.Key, point[column.Value] * game.Budget))
                            .Where(option => option.Item2 > 0)
                            .DefaultIfEmpty((choices[c], 0))
                            .ToArray()
                );
    }

    private bool Rebalance(int[] targets, int[] first, int[] subsets, double[] loads)
    {
        var budget = Tolerance.Spendable(game.Budget);
        var placeOf = new int[menu.Subsets.Length];
        for (var place = 0; place < placeOf.Length; place++)
            placeOf[menu.Subsets[place]] = place;
        var (trial, strain) = (new double[d], Strain(loads));
        for (var move = 0; move < RepairMoves && loads.Max() > budget; move++)
        {
            var (i, j) = (random.Next(targets.Length), random.Next(targets.Length));
            var swaps = move % 2 == 0 && i != j && placeOf[subsets[j]] >= first[i] && placeOf[subsets[i]] >= first[j];
            var next = swaps
                ? subsets[j]
                : menu.Subsets[first[i] + random.Next(Math.Min(2 * d, placeOf.Length - first[i]))];
            var moved = thresholds[targets[i]] - (swaps ? thresholds[targets[j]] : 0);
            loads.CopyTo(trial, 0);
            Menu.Charge(trial, subsets[i], -moved);
            Menu.Charge(trial, next, moved);
            if (Strain(trial) > strain)
                continue;
            if (swaps)
                subsets[j] = subsets[i];
            (subsets[i], loads, trial) = (next, trial, loads);
            strain = Strain(loads);
        }
        return loads.Max() <= budget;

        // Overload counts most, but so does wasted coverage, or the search would use up the room that it needs.
        double Strain(double[] spent)
        {
            var total = 0.0;
            for (var k = 0; k < d; k++)
                total += (0.5 * menu.Odds[k] * spent[k]) + (Math.Max(0, spent[k] - budget) / d);
            return total;
        }
    }
}
