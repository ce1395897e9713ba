using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>An allocation that meets some needs for power, and prices that show how little any such allocation costs.</summary>
/// <param name="Resources">r, repaired so that it truly meets the needs.</param>
/// <param name="Prices">y ≥ 0 with A·y ≤ 1: meeting any needs costs at least y·needs.</param>
internal sealed record Cover(double[] Resources, double[] Prices)
{
    public double Cost { get; } = Resources.Sum();
}

/// <summary>
/// The covering LP of Lemma 6, min Σr subject to A·r ≥ needs, for a series of needs on one network. Most targets are
/// covered by what their neighbours need, so a row enters only once it has been violated. Simplex is quick on
/// clustered networks, but on large well-mixed ones its factors fill in; once a solve costs more than a first-order
/// method would, that method takes over for good.
/// </summary>
internal sealed class CoverProgram : IDisposable
{
    private const int FewestNewRows = 300;
    private readonly Network network;
    private readonly ILpEngine engine;
    private readonly bool precise;
    private readonly double unit;
    private readonly Decision[] resources;
    private readonly Model empty;
    private readonly LinearExpression?[] power;
    private readonly double[] reach;
    private readonly List<int> rows = [];
    private ISolver solver;

    public CoverProgram(Game game, ILpEngine engine, bool precise, bool firstOrder = false)
    {
        (network, this.engine, this.precise, IsFirstOrder) = (game.Network, engine, precise, firstOrder);
        unit = game.Budget > 0 ? Math.Min(game.Budget, game.Thresholds.Raw.Max()) : game.Thresholds.Raw.Max();
        resources = [.. Decision.Continuous("r").For(Enumerable.Range(0, game.Count))];
        empty = Model.Minimize(LinearExpression.Sum(resources));
        power = new LinearExpression?[game.Count];
        reach = network.Reach();
        solver = Open();
    }

    public bool IsFirstOrder { get; private set; }

    /// <summary>About how far a cover's cost can be from the least, relatively.</summary>
    public double Accuracy => !IsFirstOrder ? 1e-10 : precise ? 1e-8 : 5e-4;

    /// <summary>
    /// The cheapest cover, or null if stopped. Given <paramref name="decideAt"/>, it ends as soon as the cover costs
    /// no more than that, or the prices show that every cover does.
    /// </summary>
    public Cover? Cheapest(double[] needs, double? decideAt, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            if (IsFirstOrder || needs.Length <= FewestNewRows) AddRows(Arrays.IndicesWhere(needs.Length, u => power[u] is null && needs[u] > 0));
            var live = rows.FindAll(u => needs[u] > 0);
            var (amounts, prices) = (new double[needs.Length], new double[needs.Length]);
            if (live.Count > 0)
            {
                if (Solve(empty.SubjectTo("power", live, u => power[u]! >= needs[u] / unit), stop) is not { } point) continue;
                for (var v = 0; v < amounts.Length; v++) amounts[v] = point.Values[v].Value > 1e-13 ? point.Values[v].Value * unit : 0;
                for (var i = 0; i < live.Count; i++) prices[live[i]] = Math.Max(0, point.Duals[i]);
            }

            var relaxedCost = amounts.Sum();
            var reached = network.Times(amounts);
            var missed = Arrays.IndicesWhere(needs.Length, u => power[u] is null && reached[u] < needs[u] * (1 - 1e-12));
            AddRows(Arrays.Descending(missed, u => (needs[u] - reached[u]) / reach[u]).Take(Math.Max(FewestNewRows, live.Count)));

            var cover = new Cover(Repair.Meet(network, amounts, reached, needs), Repair.Prices(network, prices));
            if (missed.Length == 0 || cover.Cost <= decideAt || relaxedCost > decideAt) return cover;
        }
        return null;
    }

    public void Dispose() => solver.Dispose();

    private ISolver Open() => engine.Open(IsFirstOrder
        ? new() { Algorithm = LpAlgorithm.FirstOrder, Accuracy = Accuracy }
        : new() { IsNormalised = true, WorkLimit = (precise ? 4 : 1) * Math.Min(1, 0.05 + (1e-6 * network.Members.Count)) });

    private Point? Solve(Model model, CancellationToken stop)
    {
        if (IsFirstOrder) return solver.Optimum(model, stop);
        if (solver.Solve(model, stop) is Solution.Optimal optimal) return optimal.Point;
        solver.Dispose();
        IsFirstOrder = true;
        solver = Open();
        return null;
    }

    private void AddRows(IEnumerable<int> targets)
    {
        foreach (var u in targets)
        {
            power[u] = network.PowerOf(u, resources);
            rows.Add(u);
        }
    }
}
