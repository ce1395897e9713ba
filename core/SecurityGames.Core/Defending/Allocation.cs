using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>An allocation as the decisions of a mixed-integer program. Dominated lenders get no decision.</summary>
internal sealed class Allocation
{
    /// <summary>More rows for a target prune a little more, but slow every node as much.</summary>
    public const int MostCutoffs = 4;

    private readonly Game game;
    private readonly int[] targets;
    private readonly Dictionary<int, Decision> r;

    /// <summary>The resource that a decision of 1 stands for.</summary>
    private readonly double unit;

    /// <param name="game">A game without standing posts.</param>
    /// <param name="targets">The targets that may be defended.</param>
    public Allocation(Game game, int[] targets)
    {
        this.game = game;
        this.targets = targets;
        unit = game.Unit ?? targets.Max(u => game.Thresholds[u]);
        r = game.IsIsolated ? [] : new Lenders(game, targets).Useful.ToDictionary(v => v, DecisionFor);
    }

    public LinearExpression Spent => LinearExpression.Sum(r.Values);

    public Constraint FitsBudget => Spent <= InUnits(game.Budget);

    /// <summary>π_u / θ_u, counting of each weight only its excess over the cutoff.</summary>
    public LinearExpression ShareOfThreshold(int u, double cutoff = 0)
    {
        var strong = game.Network.RowOf(u).Where(loan => r.ContainsKey(loan.Member) && loan.Weight > cutoff);
        return unit
            / game.Thresholds[u]
            * LinearExpression.Sum(strong.Select(loan => (loan.Weight - cutoff) * r[loan.Member]));
    }

    /// <summary>Lets x be 1 only on targets that this allocation defends.</summary>
    public Model Defending(Model model, DecisionFamily<int> x)
    {
        if (game.IsIsolated)
        {
            var cost = LinearExpression.Sum(targets.Select(u => game.Thresholds[u] / unit * x[u]));
            return model.SubjectTo("budget", cost <= InUnits(game.Budget));
        }

        var cutoffs = targets.SelectMany(u => Cutoffs(u).Select(cutoff => (Target: u, Cutoff: cutoff)));
        return model
            .SubjectTo("budget", FitsBudget)
            .SubjectTo("power", cutoffs, row => Defended(row.Target, row.Cutoff));

        // Weights up to the cutoff bring u at most cutoff·R, so the rest of its threshold must come from the weights'
        // excess over it. A cutoff of 0 is the definition. The others say nothing new of a whole x, but much of a
        // fractional one, and so prune the search.
        Constraint Defended(int u, double cutoff)
        {
            var rest = 1 - (cutoff * game.Budget / game.Thresholds[u]);
            return ShareOfThreshold(u, cutoff) >= rest * x[u];
        }
    }

    /// <summary>The whole amounts at a solution.</summary>
    public PureStrategy At(Point point) =>
        PureStrategy.Of(
            game,
            Arrays.Of(game.Count, v =>
                r.TryGetValue(v, out var count) ? game.Rules.Multiple(Math.Round(point[count])) : 0
            )
        );

    private double InUnits(double amount) => game.Unit is null ? amount / unit : Math.Round(amount / unit);

    private Decision DecisionFor(int v) =>
        game.Unit is null
            ? Decision.Continuous($"r[{v}]", 0, InUnits(game.Rules.MostAt(v)))
            : Decision.Whole($"r[{v}]", 0, InUnits(Math.Min(game.Budget, game.Rules.MostAt(v))));

    /// <summary>0, and a few of the weights on which the whole budget could not defend u, evenly spread.</summary>
    private IEnumerable<double> Cutoffs(int u)
    {
        var weak = game
            .Network.RowOf(u)
            .Where(loan => r.ContainsKey(loan.Member) && loan.Weight * game.Budget < game.Thresholds[u])
            .Select(loan => loan.Weight)
            .Order()
            .ToArray();
        var count = Math.Min(MostCutoffs, weak.Length);
        return Enumerable.Range(1, count).Select(i => weak[(i * weak.Length / count) - 1]).Prepend(0).Distinct();
    }
}
