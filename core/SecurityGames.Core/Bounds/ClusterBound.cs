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
    /// <summary>Clusters grown in a round. More would add cuts faster than the LP can use them.</summary>
    private const int MostSeeds = 400;

    /// <summary>A cluster's LP doubles with each member, so the small ones go first.</summary>
    private const int SmallestCluster = 3;
    private const int LargestCluster = 7;

    /// <summary>Clusters grow by one when a round raises the bound by less than this share of it.</summary>
    private const double Stalled = 3e-4;

    /// <summary>The network entries up to which the usual allowance buys enough rounds.</summary>
    private const double UsualNetwork = 30_000;

    /// <summary>With more entries than this, one LP takes many seconds.</summary>
    private const int LargestNetwork = 500_000;

    /// <summary>An allowance below this for each entry would go on the first LP, which proves nothing new.</summary>
    private const double LeastWorkPerEntry = 3e-5;

    /// <summary>The multiple of the usual allowance that a game needs.</summary>
    public static double Appetite(Game game) => Math.Max(1, game.Network.Members.Count / UsualNetwork);

    /// <summary>
    /// A certificate no weaker than the given one, whose clusters it starts from. It ends when that proves the loss
    /// optimal, the largest clusters stall, or the bench is done.
    /// </summary>
    public static Certificate Raise(Workbench bench, Certificate best, double loss)
    {
        if (!Suits(bench) || best.Proves(loss))
            return best;

        using var program = new CutProgram(bench);
        foreach (var cluster in best.Clusters)
            program.Add(cluster);

        var size = best.Clusters.Select(cluster => cluster.Targets.Count).Append(SmallestCluster).Max();
        var random = new SeededRandom(bench.Options.Seed);
        double[]? mean = null;
        while (program.Solve(level: best.Bound) is { } answer)
        {
            if (mean is not null && answer.Certificate.Bound <= best.Bound * (1 + Stalled))
                size++;
            best = Certificate.Stronger(best, answer.Certificate);
            bench.Report("lower bound", loss, best.Bound);
            if (size > LargestCluster || best.Proves(loss) || bench.IsDone)
                break;

            // Cutting off a running mean of the LP's answers leaves it fewer ways round the cut.
            mean = mean is null ? answer.Resources : [.. mean.Zip(answer.Resources, (old, next) => (old + next) / 2)];
            var finder = new ClusterFinder(bench.Game, bench.Engine, mean, answer.Coverage);
            foreach (var cluster in Violated(finder, answer, size, random, bench.Stop))
                program.Add(cluster);
        }
        return best;
    }

    private static bool Suits(Workbench bench)
    {
        var entries = bench.Game.Network.Members.Count;
        return !bench.Game.IsIsolated
            && bench.Contested.Length > 0
            && entries <= LargestNetwork
            && bench.Meter.Left >= LeastWorkPerEntry * entries;
    }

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
