using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// The covering LP of Lemma 6, min Σr subject to A·r ≥ needs, for a series of needs on one network. Most targets are
/// covered by what their neighbours need, so a row enters only once it has been violated. Simplex is quick on
/// clustered networks, but on large well-mixed ones its factors fill in; once a solve costs more than a first-order
/// method would, that method takes over for good.
/// </summary>
internal sealed class CoverProgram : IDisposable
{
    /// <summary>Each solve has a fixed cost, so rows are not added in smaller batches.</summary>
    private const int FewestNewRows = 300;

    /// <summary>How many times longer simplex is given when an exact answer is wanted.</summary>
    private const int PatienceIfPrecise = 20;

    private const double SimplexNoise = 1e-13;

    /// <summary>Each costs about five times the one before, and a finer one would take hours.</summary>
    private static readonly double[] FirstOrderAccuracies = [5e-4, 2e-5, 5e-7];

    private readonly Game game;
    private readonly Network network;
    private readonly ILpEngine engine;
    private readonly bool precise;
    private readonly double unit;

    private readonly LinearExpression?[] power;
    private readonly double[] reach;
    private readonly List<int> rows = [];
    private ISolver solver;
    private int sharpness;

    public CoverProgram(Game game, ILpEngine engine, bool precise, bool firstOrder = false)
    {
        this.game = game;
        network = game.Network;
        this.engine = engine;
        this.precise = precise;
        IsFirstOrder = firstOrder;
        unit = game.Budget > 0 ? Math.Min(game.Budget, game.Thresholds.Raw.Max()) : game.Thresholds.Raw.Max();

        power = new LinearExpression?[game.Count];
        reach = network.Reach();
        solver = Open();
    }

    public bool IsFirstOrder { get; private set; }

    /// <summary>About how far a cover's cost can be from the least, relatively.</summary>
    public double Accuracy => IsFirstOrder ? FirstOrderAccuracies[sharpness] : 1e-10;

    private Decision[] Resources =>
        field ??= Arrays.Of(network.Count, v => Decision.Continuous($"r[{v}]", 0, game.Rules.MostAt(v) / unit));

    private Model Empty => field ??= Model.Minimize(LinearExpression.Sum(Resources));

    /// <summary>
    /// The cheapest cover in divisible resource, or null if stopped. The capacities must allow for the needs.
    /// Given <paramref name="decideAt"/>, it ends as soon as the cover costs
    /// no more than that, or the prices show that every cover does.
    /// </summary>
    public Cover? Cheapest(double[] needs, double? decideAt, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            if (IsFirstOrder || needs.Length <= FewestNewRows)
                AddRows(Arrays.IndicesWhere(needs.Length, u => power[u] is null && needs[u] > 0));
            var live = rows.FindAll(u => needs[u] > 0);
            if (Relaxation(live, needs, stop) is not (var amounts, var prices))
                continue;

            var relaxedCost = amounts.Sum();
            var reached = network.Times(amounts);
            var missed = Arrays.IndicesWhere(needs.Length, u =>
                power[u] is null && reached[u] < needs[u] * (1 - 1e-12)
            );
            AddRows(
                Arrays
                    .Descending(missed, u => (needs[u] - reached[u]) / reach[u])
                    .Take(Math.Max(FewestNewRows, live.Count))
            );

            var cover = new Cover(Repair.Meet(game, amounts, reached, needs), Repair.Prices(network, prices));
            if (SharpenIfUndecided(cover, needs, decideAt))
                continue;
            if (missed.Length == 0 || cover.Cost <= decideAt || relaxedCost > decideAt)
                return cover;
        }
        return null;
    }

    /// <summary>Makes a precise program's first-order answers finer from now on. False if they get no finer.</summary>
    public bool Sharpen()
    {
        if (!precise || !IsFirstOrder || sharpness == FirstOrderAccuracies.Length - 1)
            return false;
        sharpness++;
        Reopen();
        return true;
    }

    /// <summary>
    /// Sharpens when a rough cover costs more than the limit, but its prices do not show that every cover does.
    /// </summary>
    public bool SharpenIfUndecided(Cover cover, double[] needs, double? limit) =>
        IsFirstOrder && cover.Cost > limit && cover.LeastCostOf(needs) <= limit && Sharpen();

    public void Dispose() => solver.Dispose();

    private ISolver Open()
    {
        if (IsFirstOrder)
            return engine.Open(new() { Algorithm = LpAlgorithm.FirstOrder, Accuracy = Accuracy });

        // About what a first-order solve takes, in seconds: a microsecond for each entry of the matrix.
        var firstOrderWork = Math.Min(1, 0.05 + (1e-6 * network.Members.Count));
        return engine.Open(
            new() { IsNormalised = true, WorkLimit = (precise ? PatienceIfPrecise : 1) * firstOrderWork }
        );
    }

    /// <summary>The LP over some of the rows, with its duals. Null if stopped, or if simplex gave up.</summary>
    private (double[] Amounts, double[] Prices)? Relaxation(List<int> live, double[] needs, CancellationToken stop)
    {
        var amounts = new double[needs.Length];
        var prices = new double[needs.Length];
        if (live.Count == 0)
            return (amounts, prices);
        if (Solve(Empty.SubjectTo("power", live, u => power[u]! >= needs[u] / unit), stop) is not { } point)
            return null;

        for (var v = 0; v < amounts.Length; v++)
            amounts[v] =
                point.Values[v].Value > SimplexNoise ? Math.Min(point.Values[v].Value * unit, game.Rules.MostAt(v)) : 0;
        for (var i = 0; i < live.Count; i++)
            prices[live[i]] = Math.Max(0, point.Duals[i]);
        return (amounts, prices);
    }

    private Point? Solve(Model model, CancellationToken stop)
    {
        if (IsFirstOrder)
            return solver.Optimum(model, stop);
        if (solver.Solve(model, stop) is Solution.Optimal optimal)
            return optimal.Point;
        IsFirstOrder = true;
        Reopen();
        return null;
    }

    private void Reopen()
    {
        solver.Dispose();
        solver = Open();
    }

    private void AddRows(IEnumerable<int> targets)
    {
        foreach (var u in targets)
        {
            power[u] = network.PowerOf(u, Resources);
            rows.Add(u);
        }
    }
}
