using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>A growing set of strategies, none of which stands down, and the latest odds over them.</summary>
internal sealed class CoveragePool(Game game, ILpEngine engine) : IDisposable
{
    private readonly List<PureStrategy> strategies = [];
    private readonly List<TargetSet> statuses = [];
    private readonly StatusTable table = new(game.Count);

    public IReadOnlyList<PureStrategy> Strategies => strategies;

    public IReadOnlyList<TargetSet> Statuses => statuses;

    public int Count => strategies.Count;

    /// <summary>A weight for each strategy. They sum to 1 once a threat has mixed them.</summary>
    public double[] Odds { get; set; } = [];

    /// <summary>The solver of the LP over the odds, and the attacks that have a row in it.</summary>
    public ISolver Solver { get; } = engine.Open(new() { Algorithm = LpAlgorithm.PrimalSimplex });

    public List<int> Rows { get; } = [];

    /// <summary>
    /// Adds the strategy, unless one in the pool already defends all that it does and so takes its odds.
    /// </summary>
    public bool Add(PureStrategy strategy, double odds = 0)
    {
        var status = Defence.Defended(game, strategy);
        var rival = statuses.FindIndex(other => other.Includes(status));
        if (rival >= 0)
        {
            Odds[rival] += odds;
            return false;
        }

        strategies.Add(strategy);
        statuses.Add(status);
        table.Add(status);
        Odds = [.. Odds, odds];
        return true;
    }

    /// <summary>The coverage under some odds.</summary>
    public double[] Reach(double[] odds)
    {
        var reach = new double[game.Count];
        table.Exposure(odds, reach);
        for (var u = 0; u < reach.Length; u++)
            reach[u] = Math.Clamp(1 - reach[u], 0, 1);
        return reach;
    }

    /// <summary>Σ gain·x for a set of defended targets.</summary>
    public static double Worth(TargetSet status, double[] gains)
    {
        var worth = 0.0;
        foreach (var u in status)
            worth += gains[u];
        return worth;
    }

    public ListedStrategy ToStrategy() => ListedStrategy.Of(strategies, Odds);

    public void Dispose() => Solver.Dispose();
}
