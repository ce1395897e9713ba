using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>The covering LP for a loss level, with the inequalities of some clusters as further rows.</summary>
internal sealed class CutProgram : IDisposable
{
    /// <summary>A cut with no dual for longer than this is dropped, which keeps the LP small.</summary>
    private const int IdleRoundsKept = 3;

    /// <summary>About this many seconds of simplex, after which the bound stays where it is.</summary>
    private const double WorkPerSolve = 5;

    /// <summary>
    /// Smaller coefficients only upset simplex. The certificate is worked out with them all the same.
    /// </summary>
    private const double LeastCoefficient = 1e-9;

    private readonly Workbench bench;
    private readonly Game game;
    private readonly double unit;
    private readonly Decision[] resources;
    private readonly Model cheapest;
    private readonly Dictionary<int, LinearExpression> power;
    private readonly List<Cut> cuts = [];
    private readonly ISolver solver;
    private int cutsMade;

    public CutProgram(Workbench bench)
    {
        this.bench = bench;
        game = bench.Game;
        unit = bench.Contested.Average(u => game.Thresholds[u]);
        resources = Arrays.Of(game.Count, v => Decision.Continuous($"r[{v}]", 0, game.Rules.MostAt(v) / unit));
        cheapest = Model.Minimize(LinearExpression.Sum(resources));
        power = bench.Contested.ToDictionary(u => u, u => game.Network.PowerOf(u, resources));
        solver = bench.Engine.Open(new() { WorkLimit = WorkPerSolve });
    }

    /// <summary>Null if stopped, or out of work.</summary>
    public Answer? Solve(double level)
    {
        var coverage = new double[game.Count];
        foreach (var u in bench.Contested)
            coverage[u] = Defence.Need(game.Values[u], level);

        var rows = Array.FindAll(bench.Contested, u => coverage[u] > 0);
        var model = cheapest
            .SubjectTo("power", rows, u => power[u] >= coverage[u] * game.Thresholds[u] / unit)
            .SubjectTo("cluster", cuts, cut => cut.Paid >= cut.GainAt(coverage) - cut.Surplus);
        if (solver.Solve(model, bench.Stop) is not Solution.Optimal { Point: var point })
            return null;

        var cutDuals = point.Duals.Raw[rows.Length..];
        var certificate = CertificateFor(rows, point.Duals, cutDuals);
        DropIdleCuts(cutDuals);
        return new(coverage, Arrays.Of(game.Count, v => Math.Max(0, point.Values[v].Value) * unit), certificate);
    }

    public void Add(Cluster cluster)
    {
        var (surplus, rates) = ClusterInequality.Of(game, cluster);
        var terms = rates
            .Select(rate => new Term(rate.Value * unit, resources[rate.Key]))
            .Where(term => term.Coefficient > LeastCoefficient);
        cuts.Add(new(Words.Of(cutsMade++), cluster, surplus, new([.. terms])));
    }

    public void Dispose() => solver.Dispose();

    /// <summary>A target's q·α is what its own row and the cuts that hold it pay for its coverage.</summary>
    private Certificate CertificateFor(int[] rows, ValueArray<double> rowDuals, double[] cutDuals)
    {
        var weights = new double[game.Count];
        foreach (var (i, u) in rows.Index())
            weights[u] = Math.Max(0, rowDuals[i]) * game.Thresholds[u] / unit / game.Values[u];

        var used = Arrays.IndicesWhere(cuts.Count, j => cutDuals[j] > 0);
        foreach (var j in used)
        {
            foreach (var (i, u) in cuts[j].Cluster.Targets.Index())
                weights[u] += cutDuals[j] * cuts[j].Cluster.Gains[i] / game.Values[u];
        }

        var total = weights.Sum();
        return total > 0
            ? PriceBound.For(game, weights, [.. used.Select(j => cuts[j].Cluster.Scaled(cutDuals[j] / total))])
            : PriceBound.For(game, weights);
    }

    private void DropIdleCuts(double[] cutDuals)
    {
        foreach (var (j, cut) in cuts.Index())
            cut.IdleRounds = cutDuals[j] > 0 ? 0 : cut.IdleRounds + 1;
        cuts.RemoveAll(cut => cut.IdleRounds > IdleRoundsKept);
    }

    /// <param name="Coverage">What each target needs at the level.</param>
    /// <param name="Resources">The cheapest mean allocation that the rows allow for that.</param>
    /// <param name="Certificate">What the duals prove.</param>
    internal sealed record Answer(double[] Coverage, double[] Resources, Certificate Certificate);

    private sealed record Cut(string Name, Cluster Cluster, double Surplus, LinearExpression Paid) : INamed
    {
        public int IdleRounds { get; set; }

        public double GainAt(double[] coverage) =>
            Cluster.Targets.Select((u, i) => Cluster.Gains[i] * coverage[u]).Sum();
    }
}
