using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>The best odds over a pool, with the attack that they are a best answer to.</summary>
/// <param name="Probabilities">For each strategy that was in the pool.</param>
/// <param name="Loss">Recomputed from the statuses.</param>
/// <param name="Attack">The LP's duals, on the few targets that have any.</param>
internal sealed record Mix(double[] Probabilities, double Loss, (int Target, double Weight)[] Attack)
{
    public int Support => Probabilities.Count(p => p > 0);

    /// <summary>The attack as a probability for every target.</summary>
    public double[] AttackOn(Game game)
    {
        var weights = new double[game.Count];
        foreach (var (u, weight) in Attack)
            weights[u] = weight;
        return Arrays.Normalised(weights);
    }
}

/// <summary>
/// A growing set of strategies D and its ProbLP (Lemma 7), which gets a target's row only once that is violated.
/// A target that no strategy reaches gets none: the odds cannot help it, and its row would leave them arbitrary.
/// </summary>
internal sealed class StrategyPool(Game game, ILpEngine engine) : IDisposable
{
    private const int FewestNewRows = 64;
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
    public static (ListedStrategy Strategy, double Loss) BestMix(
        Game game,
        ILpEngine engine,
        IEnumerable<PureStrategy> strategies
    )
    {
        using var pool = new StrategyPool(game, engine);
        foreach (var strategy in strategies)
            pool.Add(strategy);
        var mix = pool.Solve();
        return (pool.ToStrategy(mix), mix.Loss);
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

        for (var level = WorstInRows(); ; )
        {
            AddViolatedRows(level);
            if (rows.Count == 0)
                return best with { Attack = WorstTarget(best.Loss) };
            var model = Model
                .Minimize(loss)
                .SubjectTo("loss", rows.Keys, u => rows[u] >= 1)
                .SubjectTo("odds", LinearExpression.Sum(odds) == 1);
            if (solver.Optimum(model, stop) is not { } point)
            {
                Evaluate(latest = best.Probabilities);
                return best;
            }

            var found = new Solution.Optimal(point, 0);
            var probabilities = Arrays.Normalised([.. odds.Select(p => found[p] > 1e-13 ? found[p] : 0)]);
            var attack = rows
                .Keys.Select((u, i) => (Target: u, Weight: point.Duals[i] * unit / game.Values[u]))
                .Where(entry => entry.Weight > 0);
            var mix = new Mix(probabilities, Evaluate(latest = probabilities), [.. attack]);
            level = WorstInRows();
            if (worstReached <= level * (1 + Tolerance.Relative))
                return mix.Loss > worstReached ? mix with { Attack = WorstTarget(mix.Loss) } : mix;
            if (mix.Loss < best.Loss)
                best = mix;
        }
    }

    public void Dispose() => solver.Dispose();

    private double Evaluate(double[] probabilities)
    {
        table.Exposure(probabilities, losses);
        var (values, worst, worstOfReached) = (game.Values.Raw, 0.0, 0.0);
        for (var u = 0; u < losses.Length; u++)
        {
            if ((losses[u] *= values[u]) <= worstOfReached)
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
