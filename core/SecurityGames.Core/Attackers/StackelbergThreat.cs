using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// General-sum payoffs: the strong Stackelberg equilibrium, by ORIGAMI's argument (Kiekintveld et al., 2009).
/// <list type="number">
/// <item>Hold the attacker's payoff at every target to the least level k that can be reached.</item>
/// <item>
/// Of the targets that are worth k to the attacker when uncovered, take the best for the defender at that level.
/// </item>
/// <item>Lower its coverage until it ties for k. The attacker breaks the tie in the defender's favour.</item>
/// </list>
/// </summary>
internal sealed class StackelbergThreat(Game game, double[] ceilings, ILpEngine engine)
    : WorstCaseThreat(game, ceilings, engine, Arrays.Of(game.Count, u => ExposureOf(game.Payoffs, u)))
{
    private const int Halvings = 64;

    private readonly double tie = Response.TieWidth(game);
    private readonly double[] uncovered = game.Payoffs.AttackerUncovered.Raw;

    public override double[] Kept(double[] reach)
    {
        var level = LevelAt(reach);
        var picked = Candidates(level - (tie / 2)).MinBy(u => LossAt(u, level));
        var kept = reach.ToArray();
        kept[picked] = Math.Min(reach[picked], Need(picked, level));
        return kept;
    }

    /// <summary>Water-filling on the attacker's payoffs.</summary>
    public override (Aim Aim, double Bound) Under(Limit limit)
    {
        var low = LevelAt(Ceilings);
        var isAtFloor = Fits(low);
        var high = isAtFloor ? low : uncovered.Max();
        for (var step = 0; step < Halvings && low < high; step++)
        {
            var middle = (low + high) / 2;
            if (Fits(middle))
                high = middle;
            else
                low = middle;
        }

        var attack = isAtFloor
            ? Worst(Ceilings)
            : Arrays.Normalised(Arrays.Of(Game.Count, u => Need(u, low) > 0 ? limit.Weights[u] / Deterrence(u) : 0));
        return (Against(attack, Arrays.Of(Game.Count, u => Need(u, high))), Proven(attack, limit));

        bool Fits(double level)
        {
            var spent = 0.0;
            for (var u = 0; u < uncovered.Length; u++)
                spent += limit.Weights[u] * Need(u, level);
            return spent <= limit.Most;
        }
    }

    /// <summary>
    /// The longest prefix by the attacker's payoff gives the least level. Then one target is left as bait.
    /// </summary>
    public override (PureStrategy Strategy, bool IsProven) BestFixed(Workbench bench)
    {
        var ranks = Array.ConvertAll(bench.Contested, u => new Rank(uncovered[u], 0, u));
        var strategy = bench.Defender.MaxTop(ranks, provesPriority: true).Strategy;
        var reach = ListedStrategy.Always(strategy).CoverageIn(Game);
        var bait = Candidates(LevelAt(reach) - tie).MinBy(u => Game.Values[u]);
        PureStrategy[] choices = [strategy, StandingDown.At(Game, strategy, reach[bait] > 0 ? [bait] : [])];
        return (choices.MinBy(choice => Defence.Loss(Game, choice))!, bench.Defender.ReachedBestPriority);
    }

    /// <summary>A bound on the loss to an attacker who may settle for up to this much less than its best.</summary>
    public double BoundWithSlack(Limit limit, double slack) =>
        LossFrom(LevelProven(Under(limit).Aim.Attack, limit) - slack);

    // Whichever target is attacked pays the attacker at least the level, so it has at most the coverage for that.
    protected override double LossFrom(double leastLevel)
    {
        var level = Math.Min(leastLevel, uncovered.Max()) - (2 * tie);
        return Candidates(level).Min(u => LossAt(u, level));
    }

    private static Exposure ExposureOf(Payoffs payoffs, int u) =>
        new(payoffs.AttackerCovered[u], [u], [payoffs.AttackerUncovered[u] - payoffs.AttackerCovered[u]]);

    private int[] Candidates(double level) => Arrays.IndicesWhere(Game.Count, u => uncovered[u] >= level);

    private double Deterrence(int u) => Attacks[u].Stakes[0];

    /// <summary>The coverage that holds the attacker's payoff at u to the level.</summary>
    private double Need(int u, double level) =>
        uncovered[u] > level && Deterrence(u) > 0 ? Math.Min(Ceilings[u], (uncovered[u] - level) / Deterrence(u)) : 0;

    private double LossAt(int u, double level) => Game.Values[u] - (Game.Stake(u) * Need(u, level));
}
