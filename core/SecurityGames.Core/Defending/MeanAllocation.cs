using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// The mean of some allocations as the decisions of an LP: within the limits, but not in whole units.
/// </summary>
internal sealed class MeanAllocation
{
    private readonly Game game;
    private readonly double unit;
    private readonly double budget;
    private readonly Decision[] r;

    public MeanAllocation(Game game)
    {
        this.game = game;
        unit = game.Thresholds.Where(threshold => threshold > 0).DefaultIfEmpty(1).Average();
        budget = Math.Max(game.Rules.RoundDown(game.Budget), game.Posts.Total);
        r = Arrays.Of(game.Count, v => Decision.Continuous($"r[{v}]", Least(v) / unit, game.Rules.MostAt(v) / unit));
    }

    public Constraint FitsBudget => LinearExpression.Sum(r) <= budget / unit;

    /// <summary>π_u / θ_u.</summary>
    public LinearExpression ShareOfThreshold(int u) => unit / game.Thresholds[u] * game.Network.PowerOf(u, r);

    /// <summary>The amounts at a solution, mended so that they truly keep the limits and the budget.</summary>
    public double[] At(Point point)
    {
        var extras = Arrays.Of(game.Count, v =>
            Math.Clamp(point[r[v]] * unit, Least(v), game.Rules.MostAt(v)) - Least(v)
        );
        var left = budget - game.Posts.Total;
        var shrink = extras.Sum() > left ? left / extras.Sum() : 1;
        return Arrays.Of(game.Count, v => Least(v) + (shrink * extras[v]));
    }

    private double Least(int v) => Math.Min(game.Rules.LeastAt(v), game.Rules.MostAt(v));
}
