using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>An attack's level, as a function of coverage: the floor, plus each stake that is left uncovered.</summary>
internal sealed record Exposure(double Floor, int[] Targets, double[] Stakes)
{
    public double Total { get; } = Floor + Stakes.Sum();

    public double At(double[] coverage)
    {
        var level = Floor;
        for (var i = 0; i < Targets.Length; i++)
            level += Stakes[i] * (1 - coverage[Targets[i]]);
        return level;
    }
}

/// <summary>
/// An attacker who picks the highest of some levels, each linear in coverage. So the best coverage is an LP, as ProbLP
/// and LP_f are, with a row for each attack. Few attacks matter, so a row enters only once it is violated.
/// </summary>
internal abstract class WorstCaseThreat(Game game, double[] ceilings, ILpEngine engine, Exposure[] attacks)
    : Threat(game, ceilings)
{
    /// <summary>Each solve has a fixed cost, so rows are not added in smaller batches.</summary>
    private const int FewestNewRows = 64;

    /// <summary>About this many seconds of simplex on a network, after which a first-order method takes over.</summary>
    private const double SimplexWork = 10;

    private const double SimplexNoise = 1e-13;

    /// <summary>
    /// Smaller coefficients only upset simplex. Coverage and bounds are worked out with them all the same.
    /// </summary>
    private const double LeastCoefficient = 1e-10;

    /// <summary>The LPs measure the level from the highest floor, as a share of the way to the highest total.</summary>
    private readonly double floor = attacks.Max(attack => attack.Floor);
    private readonly double range = Math.Max(
        attacks.Max(attack => attack.Total) - attacks.Max(attack => attack.Floor),
        1e-100
    );
    private readonly Decision level = Decision.Continuous("level");

    protected ILpEngine Engine => engine;

    protected Exposure[] Attacks => attacks;

    public double LevelAt(double[] coverage) => attacks.Max(attack => attack.At(coverage));

    public sealed override double Proven(double[] attack, Limit limit) => LossFrom(LevelProven(attack, limit));

    public sealed override Aim Mix(CoveragePool pool, CancellationToken stop)
    {
        pool.Odds = Arrays.Normalised(pool.Odds);
        var p = Arrays.Of(pool.Count, k => Decision.Continuous($"p[{k}]"));
        var model = Model.Minimize(level).SubjectTo("odds", LinearExpression.Sum(p) == 1);
        var reach = pool.Reach(pool.Odds);
        if (
            Solve(
                model,
                pool.Rows,
                Saved,
                reach,
                point => pool.Reach(OddsAt(point)),
                next => pool.Solver.Optimum(next, stop)
            )
            is not var (best, aim)
        )
            return Against(Worst(reach), reach);
        pool.Odds = OddsAt(best);
        return aim;

        double[] OddsAt(Point point) =>
            Arrays.Normalised(Array.ConvertAll(p, odds => point[odds] > SimplexNoise ? point[odds] : 0));

        IEnumerable<Term> Saved(Exposure attack)
        {
            for (var k = 0; k < p.Length; k++)
            {
                var saved = 0.0;
                for (var i = 0; i < attack.Targets.Length; i++)
                    saved += pool.Statuses[k][attack.Targets[i]] ? attack.Stakes[i] : 0;
                yield return new(saved, p[k]);
            }
        }
    }

    public sealed override IEnumerable<(double[] Resources, Aim Aim)> Fractional(CancellationToken stop)
    {
        var mean = new MeanAllocation(Game);
        var x = Coverages();
        var needy = Arrays.IndicesWhere(Game.Count, u => Game.Thresholds[u] > 0 && Ceilings[u] > 0);
        var model = Model
            .Minimize(level)
            .SubjectTo("power", needy, u => mean.ShareOfThreshold(u) - x[u] >= 0)
            .SubjectTo("budget", mean.FitsBudget);
        var rows = Enumerable.Range(0, attacks.Length).ToList();
        if (Solve(model, rows, x, next => engine.OptimumOfLarge(next, SimplexWork, stop)) is not var (point, aim))
            yield break;

        // The duals of the power rows leave out what a target would gain beyond full coverage.
        var gains = new double[Game.Count];
        foreach (var (row, u) in needy.Index())
            gains[u] = Math.Max(0, point.Duals[row]);
        yield return (mean.At(point), aim with { Gains = gains });
    }

    /// <summary>The least loss of a coverage that has this level or a higher one.</summary>
    protected abstract double LossFrom(double leastLevel);

    /// <summary>The best coverage within a limit, by the LP.</summary>
    protected Aim Within(Limit limit)
    {
        var x = Coverages();
        var heaviest = Math.Max(limit.Weights.Max(), 1e-100);
        var weighed = new LinearExpression([
            .. Significant(x.Select((share, u) => new Term(limit.Weights[u], share)), heaviest),
        ]);
        var model = Model.Minimize(level).SubjectTo("limit", weighed <= limit.Most / heaviest);
        using var solver = engine.Open(new());
        var aim = Solve(model, [], x, next => solver.Optimum(next, CancellationToken.None))!.Value.Aim;
        var spent = Arrays.Dot(aim.Coverage, limit.Weights);
        var shrink = spent > limit.Most ? limit.Most / spent : 1;
        return aim with
        {
            Coverage = Arrays.Of(Game.Count, u => limit.Weights[u] > 0 ? shrink * aim.Coverage[u] : aim.Coverage[u]),
        };
    }

    protected Aim Against(double[] attack, double[] coverage)
    {
        var gains = new double[Game.Count];
        foreach (var a in Arrays.IndicesWhere(attack.Length, a => attack[a] > 0))
        {
            foreach (var (u, stake) in attacks[a].Targets.Zip(attacks[a].Stakes))
                gains[u] += attack[a] * stake;
        }

        return new(coverage, attack, gains);
    }

    /// <summary>All on the attack whose level is highest.</summary>
    protected double[] Worst(double[] coverage)
    {
        var attack = new double[attacks.Length];
        attack[Enumerable.Range(0, attacks.Length).MaxBy(a => attacks[a].At(coverage))] = 1;
        return attack;
    }

    /// <summary>
    /// The attack's mean level without coverage, less the most that the limit lets coverage save: a knapsack.
    /// </summary>
    protected double LevelProven(double[] attack, Limit limit)
    {
        var gains = Against(attack, []).Gains;
        var left = limit.Most;
        var saved = 0.0;
        var useful = Arrays.IndicesWhere(Game.Count, u => gains[u] > 0 && Ceilings[u] > 0);
        foreach (var u in Arrays.Descending(useful, u => gains[u] / limit.Weights[u]))
        {
            var share = limit.Weights[u] <= left ? 1 : left / limit.Weights[u];
            saved += share * gains[u];
            left = Math.Max(0, left - (share * limit.Weights[u]));
        }

        return attack.Select((q, a) => q * attacks[a].Total).Sum() - saved;
    }

    private static IEnumerable<Term> Significant(IEnumerable<Term> terms, double scale) =>
        terms
            .Select(term => term with { Coefficient = term.Coefficient / scale })
            .Where(term => term.Coefficient > LeastCoefficient);

    private Decision[] Coverages() =>
        Arrays.Of(Game.Count, u =>
            Decision.Continuous($"x[{u}]", Game.Thresholds[u] == 0 ? Ceilings[u] : 0, Ceilings[u])
        );

    private (Point Point, Aim Aim)? Solve(Model model, List<int> rows, Decision[] x, Func<Model, Point?> solve)
    {
        var least = Array.ConvertAll(x, share => share.Lower);
        return Solve(
            model,
            rows,
            attack => attack.Targets.Select((u, i) => new Term(attack.Stakes[i], x[u])),
            least,
            CoverageAt,
            solve
        );

        double[] CoverageAt(Point point)
        {
            var values = point.Values.ToDictionary(entry => entry.Decision, entry => entry.Value);
            return Array.ConvertAll(x, share => Math.Clamp(values.GetValueOrDefault(share), share.Lower, share.Upper));
        }
    }

    /// <summary>
    /// Adds the worst-served attacks as rows and solves again, until none is above the level. Null if stopped.
    /// </summary>
    private (Point Point, Aim Aim)? Solve(
        Model model,
        List<int> rows,
        Func<Exposure, IEnumerable<Term>> saved,
        double[] coverage,
        Func<Point, double[]> coverageAt,
        Func<Model, Point?> solve
    )
    {
        var firstRow = model.Constraints.Count;
        var added = rows.Count > 0 ? [.. rows] : Enter(Violated(coverage, double.NegativeInfinity));
        while (true)
        {
            model = model.SubjectTo("attack", added, Row);
            if (solve(model) is not { } point)
                return null;
            coverage = coverageAt(point);
            added = Enter(Violated(coverage, rows.Max(a => attacks[a].At(coverage)) + (SimplexNoise * range)));
            if (added.Length > 0)
                continue;

            var attack = new double[attacks.Length];
            foreach (var (row, a) in rows.Index())
                attack[a] = Math.Max(0, point.Duals[firstRow + row]);
            return (
                point,
                Against(attack.Sum() > SimplexNoise ? Arrays.Normalised(attack) : Worst(coverage), coverage)
            );
        }

        Constraint Row(int a) =>
            new LinearExpression([new(1, level), .. Significant(saved(attacks[a]), range)])
            >= (attacks[a].Total - floor) / range;

        int[] Enter(IEnumerable<int> violated)
        {
            int[] batch = [.. violated.Take(Math.Max(FewestNewRows, rows.Count / 2))];
            rows.AddRange(batch);
            return batch;
        }
    }

    /// <summary>
    /// The attacks above a level, highest first. Those at one level are mostly alike, so one stands for them.
    /// </summary>
    private int[] Violated(double[] coverage, double above)
    {
        var levels = Array.ConvertAll(attacks, attack => attack.At(coverage));
        var violated = Arrays.IndicesWhere(levels.Length, a => levels[a] > above);
        return Arrays.Descending(violated.DistinctBy(a => levels[a]), a => levels[a]);
    }
}
