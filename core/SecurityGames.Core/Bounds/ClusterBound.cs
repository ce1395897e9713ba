namespace SecurityGames;

/// <summary>
/// A lower bound above OPT_f with sharing. A mixed strategy's mean allocation and coverage obey every inequality that
/// each pure strategy does, so the inequalities of clusters can be added to the covering LP as cutting planes.
/// <list type="number">
/// <item>Find the cheapest mean allocation that holds the loss to the bound and obeys the cuts so far.</item>
/// <item>Turn its duals into an attack, and work out the bound that this proves.</item>
/// <item>Grow clusters round the attacked targets, add those whose inequality is violated, and repeat.</item>
/// </list>
/// </summary>
internal static class ClusterBound
{
    /// <summary>The most network entries for which the bound is tried: past it, one LP takes many seconds.</summary>
    private const int LargestNetwork = 500_000;

    /// <summary>Clusters grown in a round. More would add cuts faster than the LP can use them.</summary>
    private const int MostSeeds = 400;

    /// <summary>Enough to reach clusters of six, past which the bound hardly moves.</summary>
    private const int Rounds = 18;

    private const int SmallestCluster = 3;
    private const int RoundsPerSize = 5;

    /// <summary>A certificate no weaker than the given one. It ends early once that proves the loss optimal.</summary>
    public static Certificate Raise(Workbench bench, Certificate best, double loss)
    {
        if (!Suits(bench) || best.Proves(loss))
            return best;

        using var program = new CutProgram(bench);
        var random = new SeededRandom(bench.Options.Seed);
        double[]? mean = null;
        for (var round = 0; round <= Rounds && !best.Proves(loss); round++)
        {
            if (program.Solve(level: best.Bound) is not { } answer)
                break;
            best = Certificate.Stronger(best, answer.Certificate);
            bench.Report($"lower bound, round {round + 1} of {Rounds + 1}", loss, best.Bound);
            if (round == Rounds)
                break;

            // Cutting off a running mean of the LP's answers leaves it fewer ways round the cut.
            mean = mean is null ? answer.Resources : [.. mean.Zip(answer.Resources, (old, next) => (old + next) / 2)];
            var finder = new ClusterFinder(bench.Game, bench.Engine, mean, answer.Coverage);
            foreach (var cluster in Violated(finder, answer, SizeIn(round), random, bench.Stop))
                program.Add(cluster);
        }
        return best;
    }

    private static bool Suits(Workbench bench) =>
        !bench.Game.IsIsolated
        && bench.Contested.Length > 0
        && bench.Defender.IsExact
        && bench.Game.Network.Members.Count <= LargestNetwork;

    // A cluster's LP doubles with each member, so the small ones go first.
    private static int SizeIn(int round) => SmallestCluster + (round / RoundsPerSize);

    private static IEnumerable<Cluster> Violated(
        ClusterFinder finder,
        CutProgram.Answer answer,
        int size,
        SeededRandom random,
        CancellationToken stop
    )
    {
        var attack = answer.Certificate.Attack;
        var attacked = Arrays.IndicesWhere(attack.Count, u => answer.Coverage[u] > 0 && attack[u] > 0);
        var seeds = Arrays.Descending(attacked, u => attack[u] * random.NextDouble()).Take(MostSeeds).ToArray();
        var streams = Arrays.Of(seeds.Length, _ => random.Fork());
        return Parallelism.Map(seeds.Length, i => finder.Around(seeds[i], size, streams[i], stop)).OfType<Cluster>();
    }
}
