using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>Looks for a cluster whose coverage no mix of allocations can give from a certain mean allocation.</summary>
/// <param name="game">The game.</param>
/// <param name="engine">Solves the small LP of each cluster.</param>
/// <param name="mean">The mean allocation.</param>
/// <param name="coverage">The coverage that it is supposed to give.</param>
internal sealed class ClusterFinder(Game game, ILpEngine engine, double[] mean, double[] coverage)
{
    private const int MostSharedLenders = 12;
    private readonly Network network = game.Network;
    private readonly double[] power = game.Network.Times(mean);

    /// <summary>The cluster grown from a target, if its inequality is violated.</summary>
    public Cluster? Around(int seed, int size, SeededRandom random, CancellationToken stop)
    {
        var members = Grow(seed, size, random);
        return members.Length > 1 ? Separate(members, stop) : null;
    }

    // Targets conflict when they have little power to spare and draw it from the same lenders.
    private int[] Grow(int seed, int size, SeededRandom random)
    {
        var (members, overlap) = (new List<int> { seed }, new SortedDictionary<int, double>());
        while (members.Count < size)
        {
            var last = members[^1];
            for (var i = network.Starts[last]; i < network.Starts[last + 1]; i++)
            {
                var lender = network.Members[i];
                var share = network.Weights[i] * mean[lender] / power[last];
                for (var j = network.Starts[lender]; share > 0.03 && j < network.Starts[lender + 1]; j++)
                {
                    var u = network.Members[j];
                    if (coverage[u] == 0 || power[u] == 0)
                        continue;
                    overlap[u] =
                        overlap.GetValueOrDefault(u) + Math.Min(share, network.Weights[j] * mean[lender] / power[u]);
                }
            }
            var rivals = overlap.Where(entry => !members.Contains(entry.Key)).ToList();
            if (rivals.Count == 0)
                break;
            members.Add(
                rivals.MaxBy(entry => entry.Value * Math.Pow(Tightness(entry.Key), 3) * (0.1 + random.NextDouble())).Key
            );
        }
        return [.. members];
    }

    private double Tightness(int u) => Math.Min(1, coverage[u] * game.Thresholds[u] / power[u]);

    /// <summary>The most violated inequality. Power is in units of each member's threshold.</summary>
    private Cluster? Separate(int[] members, CancellationToken stop)
    {
        var places = Enumerable.Range(0, members.Length).ToArray();
        var lent = new SortedDictionary<int, double[]>();
        foreach (var (i, u) in members.Index())
        {
            for (var entry = network.Starts[u]; entry < network.Starts[u + 1]; entry++)
            {
                var lender = network.Members[entry];
                if (mean[lender] == 0)
                    continue;
                if (!lent.TryGetValue(lender, out var amounts))
                    lent[lender] = amounts = new double[members.Length];
                amounts[i] = network.Weights[entry] * mean[lender] / game.Thresholds[u];
            }
        }

        // Each other lender is treated as if it served every member separately, which errs on the safe side.
        var shared = lent
            .Values.Where(amounts => amounts.Count(amount => amount > 0) > 1)
            .OrderByDescending(amounts => amounts.Sum())
            .Take(MostSharedLenders)
            .ToList();
        var sources = shared
            .Concat(
                places.Select(i =>
                    Arrays.Of(members.Length, j => i == j ? lent.Values.Except(shared).Sum(amounts => amounts[i]) : 0)
                )
            )
            .ToArray();

        var subsets = Enumerable.Range(1, (1 << members.Length) - 1).ToArray();
        var (gain, surplus, cost) = (
            Decision.Continuous("gain", 0, 1).For(places),
            Decision.Continuous("surplus"),
            Decision.Continuous("cost").For(Enumerable.Range(0, sources.Length))
        );
        var price = Arrays.Of(1 << members.Length, subset => Decision.Continuous($"price{subset}").For(Inside(subset)));
        var model = Model
            .Maximize(
                LinearExpression.Sum(places.Select(i => coverage[members[i]] * gain[i]))
                    - surplus
                    - LinearExpression.Sum(cost)
            )
            .SubjectTo("paid", subsets, subset =>
                LinearExpression.Sum(Inside(subset).Select(i => gain[i] - price[subset][i])) - surplus <= 0
            )
            .SubjectTo(
                "rate",
                Arrays.IndicesWhere(sources.Length << members.Length, pair =>
                    Inside(pair).Any(i => sources[pair >> members.Length][i] > 0)
                ),
                pair =>
                    LinearExpression.Sum(
                        Inside(pair).Select(i => sources[pair >> members.Length][i] * price[pair & subsets[^1]][i])
                    ) - cost[pair >> members.Length]
                    <= 0
            );

        using var solver = engine.Open(new());
        if (solver.Solve(model, stop) is not Solution.Optimal { Objective: > 1e-3 } best)
            return null;
        var prices = Arrays.Of(1 << members.Length, subset =>
            Arrays
                .Of(members.Length, i =>
                    (subset & (1 << i)) == 0 ? 0 : Math.Max(0, best[price[subset][i]]) / game.Thresholds[members[i]]
                )
                .Freeze()
        );
        return new(members.Freeze(), [.. gain.Select(decision => Math.Max(0, best[decision]))], prices.Freeze());

        IEnumerable<int> Inside(int subset) => places.Where(i => (subset & (1 << i)) != 0);
    }
}
