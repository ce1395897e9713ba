using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// A lower bound above OPT_f with sharing. A mixed strategy's mean allocation and coverage obey every inequality that
/// each pure strategy does, so the inequalities of clusters can be added to the covering LP as cutting planes.
/// </summary>
internal static class ClusterBound
{
    /// <summary>The most network entries for which the bound is tried.</summary>
    private const int LargestNetwork = 500_000;

    private const int MostSeeds = 400;
    private const int IdleRoundsKept = 3;
    private const int Rounds = 18;

    /// <summary>Raises the run's bound round by round, until the rounds are used up or it meets the loss.</summary>
    public static void Raise(SolveRun run, double loss)
    {
        var game = run.Game;
        if (
            game.IsIsolated
            || run.IsOptimal(loss)
            || run.Contested.Length == 0
            || !run.Defender.IsExact
            || game.Network.Members.Count > LargestNetwork
        )
            return;
        var unit = run.Contested.Average(u => game.Thresholds[u]);
        Decision[] r = [.. Decision.Continuous("r").For(Enumerable.Range(0, game.Count))];
        var (cheapest, power) = (
            Model.Minimize(LinearExpression.Sum(r)),
            run.Contested.ToDictionary(u => u, u => game.Network.PowerOf(u, r))
        );
        var (cuts, random, level, made) = (
            new List<Cut>(),
            new SeededRandom(run.Options.Seed),
            run.Certificate.Bound,
            0
        );
        double[]? mean = null;
        using var solver = run.Engine.Open(new() { WorkLimit = 5 });
        for (var round = 0; round <= Rounds && !run.IsOptimal(loss); round++)
        {
            var coverage = new double[game.Count];
            var rows = Array.FindAll(run.Contested, u => (coverage[u] = Defence.Need(game.Values[u], level)) > 0);
            var model = cheapest
                .SubjectTo("power", rows, u => power[u] >= coverage[u] * game.Thresholds[u] / unit)
                .SubjectTo("cluster", cuts, cut =>
                    cut.Paid
                    >= cut.Cluster.Targets.Select((u, i) => cut.Cluster.Gains[i] * coverage[u]).Sum() - cut.Surplus
                );
            if (solver.Solve(model, run.Stop) is not Solution.Optimal { Point: var point })
                return;

            var certificate = CertificateFor(game, unit, rows, cuts, point.Duals);
            run.Improve(certificate);
            run.Report($"lower bound, round {round + 1} of {Rounds + 1}", loss);
            level = Math.Max(level, certificate.Bound);
            if (round == Rounds)
                return;
            foreach (var (j, cut) in cuts.Index())
                cut.IdleRounds = point.Duals[rows.Length + j] > 0 ? 0 : cut.IdleRounds + 1;
            cuts.RemoveAll(cut => cut.IdleRounds > IdleRoundsKept);

            // Cutting off a running mean of the LP's answers leaves it fewer ways round the cut.
            var earlier = mean;
            mean = Arrays.Of(game.Count, v =>
                Math.Max(0, point.Values[v].Value) * unit is var amount && earlier is null
                    ? amount
                    : (earlier![v] + amount) / 2
            );
            var finder = new ClusterFinder(game, run.Engine, mean, coverage);
            var seeds = Arrays
                .Descending(Array.FindAll(rows, u => certificate.Attack[u] > 0), u =>
                    certificate.Attack[u] * random.NextDouble()
                )
                .Take(MostSeeds)
                .Select(u => (Target: u, Random: random.Fork()))
                .ToArray();
            foreach (
                var cluster in Parallelism
                    .Map(seeds.Length, i => finder.Around(seeds[i].Target, SizeIn(round), seeds[i].Random, run.Stop))
                    .OfType<Cluster>()
            )
            {
                var (surplus, rates) = cluster.Inequality(game);
                cuts.Add(
                    new(
                        made++,
                        cluster,
                        surplus,
                        new([
                            .. rates
                                .Where(rate => rate.Value * unit > 1e-9)
                                .Select(rate => new Term(rate.Value * unit, r[rate.Key])),
                        ])
                    )
                );
            }
        }
    }

    // A cluster's LP doubles with each member, so the small ones go first.
    private static int SizeIn(int round) => 3 + (round / 5);

    private static Certificate CertificateFor(
        Game game,
        double unit,
        int[] rows,
        List<Cut> cuts,
        ValueArray<double> duals
    )
    {
        var weights = new double[game.Count];
        foreach (var (i, u) in rows.Index())
            weights[u] = Math.Max(0, duals[i]) * game.Thresholds[u] / unit / game.Values[u];
        var used = cuts.Select((cut, j) => (cut.Cluster, Dual: duals[rows.Length + j]))
            .Where(entry => entry.Dual > 0)
            .ToList();
        foreach (var (cluster, dual) in used)
        {
            foreach (var (i, u) in cluster.Targets.Index())
                weights[u] += dual * cluster.Gains[i] / game.Values[u];
        }
        var total = weights.Sum();
        return total > 0
            ? PriceBound.For(game, weights, [.. used.Select(entry => entry.Cluster.Scaled(entry.Dual / total))])
            : PriceBound.For(game, weights);
    }

    private sealed class Cut(int number, Cluster cluster, double surplus, LinearExpression paid)
    {
        public Cluster Cluster => cluster;

        public double Surplus => surplus;

        public LinearExpression Paid => paid;

        public int IdleRounds { get; set; }

        /// <summary>Names its row.</summary>
        public override string ToString() => Words.Of(number);
    }
}
