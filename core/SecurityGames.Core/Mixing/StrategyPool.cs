using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// A growing set of strategies D and its ProbLP (Lemma 7), which gets a target's row only once that is violated.
/// A target that no strategy reaches gets none: the odds cannot help it, and its row would leave them arbitrary.
/// </summary>
internal sealed class StrategyPool(Game game, ILpEngine engine) : IDisposable
{
    /// <summary>Each solve has a fixed cost, so rows are not added in smaller batches.</summary>
    private const int FewestNewRows = 64;

    private const double SimplexNoise = 1e-13;

    private readonly ISolver solver = engine.Open(new() { Algorithm = LpAlgorithm.PrimalSimplex });
    private readonly List<PureStrategy> strategies = [];
    private readonly List<TargetSet> statuses = [];
    private readonly StatusTable table = new(game.Count);
    private readonly List<Decision> odds = [];
    private readonly Decision loss = Decision.Continuous("L");
    private readonly OrderedDictionary<int, LinearExpression> rows = [];
    private readonly double[] losses = new double[game.Count];
    private readonly TargetSet reached = new(game.Count);
    private double worstReached;
    private double unit;
    private double[] latest = [];

    public IReadOnlyList<PureStrategy> Strategies => strategies;

    public IReadOnlyList<TargetSet> Statuses => statuses;

    public int Count => strategies.Count;

    /// <summary>Each target's expected loss under the last mix. Overwritten by the next.</summary>
    public double[] Losses => losses;

    /// <summary>The best odds over some strategies.</summary>
    public static ListedStrategy BestMix(
        Game game,
        ILpEngine engine,
        IEnumerable<PureStrategy> strategies,
        CancellationToken stop = default
    )
    {
        using var pool = new StrategyPool(game, engine);
        foreach (var strategy in strategies)
            pool.Add(strategy);
        return pool.ToStrategy(pool.Solve(stop));
    }

    public bool Defends(TargetSet targets) => statuses.Exists(status => status.Includes(targets));

    /// <summary>Adds the strategy, unless one in the pool already defends all that it does.</summary>
    public bool Add(PureStrategy strategy)
    {
        var status = Defence.Defended(game, strategy);
        if (Defends(status))
            return false;
        strategies.Add(strategy);
        statuses.Add(status);
        table.Add(status);
        reached.AddAll(status);
        odds.Add(Decision.Continuous($"p[{odds.Count}]"));
        for (var i = 0; i < rows.Count; i++)
        {
            var (u, row) = rows.GetAt(i);
            if (status[u])
                rows.SetAt(i, new LinearExpression([.. row.Terms.Raw, new(1, odds[^1])]));
        }
        return true;
    }

    /// <summary>For each target, the share of the pool that leaves it undefended.</summary>
    public void ShareUndefended(double[] shares) => table.Exposure(Arrays.Of(Count, _ => 1.0 / Count), shares);

    public ListedStrategy ToStrategy(Mix mix) => ListedStrategy.Of(strategies, mix.Probabilities);

    /// <summary>ProbLP. If stopped, the best odds that it had reached.</summary>
    public Mix Solve(CancellationToken stop = default)
    {
        if (latest.Length == 0)
            latest = [1];
        var best = new Mix(latest, Evaluate(latest), []);
        if (Count == 1 || best.Loss == 0)
            return best with { Attack = WorstTarget(best.Loss) };
        if (rows.Count == 0)
            unit = best.Loss;

        var level = WorstInRows();
        while (true)
        {
            AddViolatedRows(level);
            if (rows.Count == 0)
                return best with { Attack = WorstTarget(best.Loss) };
            if (SolveRows(stop) is not { } mix)
            {
                Evaluate(best.Probabilities);
                return best;
            }

            level = WorstInRows();
            if (worstReached <= level * (1 + Tolerance.Relative))
                return mix.Loss > worstReached ? mix with { Attack = WorstTarget(mix.Loss) } : mix;
            if (mix.Loss < best.Loss)
                best = mix;
        }
    }

    public void Dispose() => solver.Dispose();

    /// <summary>ProbLP over the rows so far, or null if stopped.</summary>
    private Mix? SolveRows(CancellationToken stop)
    {
        var model = Model
            .Minimize(loss)
            .SubjectTo("loss", rows.Keys, u => rows[u] >= 1)
            .SubjectTo("odds", LinearExpression.Sum(odds) == 1);
        if (solver.Optimum(model, stop) is not { } point)
            return null;

        var probabilities = Arrays.Normalised([.. odds.Select(p => point[p] > SimplexNoise ? point[p] : 0)]);
        var attack = rows.Keys.Select((u, i) => (Target: u, Weight: point.Duals[i] * unit / game.Values[u]));
        return new(probabilities, Evaluate(probabilities), [.. attack.Where(entry => entry.Weight > 0)]);
    }

    /// <summary>Makes these the latest odds, and returns their loss.</summary>
    private double Evaluate(double[] probabilities)
    {
        latest = probabilities;
        table.Exposure(probabilities, losses);
        var values = game.Values.Raw;
        var worst = 0.0;
        var worstOfReached = 0.0;
        for (var u = 0; u < losses.Length; u++)
        {
            losses[u] *= values[u];
            if (losses[u] <= worstOfReached)
                continue;
            if (losses[u] > worst)
                worst = losses[u];
            if (reached[u])
                worstOfReached = losses[u];
        }
        worstReached = worstOfReached;
        return worst;
    }

    private double WorstInRows() => rows.Keys.Select(u => losses[u]).DefaultIfEmpty().Max();

    private (int, double)[] WorstTarget(double worst) => [(Array.IndexOf(losses, worst), 1)];

    // Targets that the same strategies defend need one row, that of the most valuable.
    private void AddViolatedRows(double level)
    {
        var worstOfPattern = new Dictionary<ulong, int>();
        for (var u = 0; u < losses.Length; u++)
        {
            if (losses[u] <= level * (1 + Tolerance.Relative) || !reached[u])
                continue;
            var pattern = table.PatternOf(u);
            if (!worstOfPattern.TryGetValue(pattern, out var rival) || losses[u] > losses[rival])
                worstOfPattern[pattern] = u;
        }
        foreach (var u in Arrays.Descending(worstOfPattern.Values, u => losses[u]).Take(Math.Max(FewestNewRows, Count)))
        {
            var defenders = Arrays.IndicesWhere(Count, k => table[k, u]);
            rows[u] = new([new(unit / game.Values[u], loss), .. defenders.Select(k => new Term(1, odds[k]))]);
        }
    }
}
