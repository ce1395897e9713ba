using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// The optimal fractional strategy (Section 3.1). Its loss, OPT_f, bounds every plan from below; it is no plan itself.
/// </summary>
public sealed record FractionalOptimum
{
    private FractionalOptimum(
        Game game,
        double[] resources,
        Certificate certificate,
        bool stoppedEarly,
        Threat? threat = null
    )
    {
        var total = resources.Sum();
        var shrink = total > Tolerance.Spendable(game.Budget) ? game.Budget / total : 1;
        Game = game;
        Certificate = certificate;
        StoppedEarly = stoppedEarly;
        Strategy = PureStrategy.Of(game, Array.ConvertAll(resources, amount => amount * shrink));
        var met = Defence.FractionalCoverage(game, Strategy);
        Coverage = (threat?.Kept(met) ?? met).Freeze();
        Loss = Defence.LossAt(game, Coverage.Raw);
    }

    /// <summary>The game that was solved.</summary>
    public Game Game { get; }

    /// <summary>The allocation.</summary>
    public PureStrategy Strategy { get; }

    /// <summary>f: the fraction of each threshold that is met, after any standing down.</summary>
    public ValueArray<double> Coverage { get; }

    /// <summary>OPT_f, recomputed from the allocation. If stopped early it is only an upper bound on OPT_f.</summary>
    public double Loss { get; }

    /// <summary>The attack that proves the bound.</summary>
    public Certificate Certificate { get; }

    /// <summary>A proven lower bound on OPT_m: the loss, unless stopped early.</summary>
    public double LowerBound => Math.Min(Certificate.Bound, Loss);

    /// <summary>Whether a time limit or an interruption cut the search short.</summary>
    public bool StoppedEarly { get; }

    internal bool IsProven => Tolerance.Meets(Loss, LowerBound, scale: Game.LossScale);

    /// <summary>
    /// Finds the optimum: by water-filling when isolated, and by Newton's method on the covering LP with sharing.
    /// </summary>
    public static Fin<FractionalOptimum> Solve(Game game, ILpEngine engine, SolveOptions options) =>
        Failure.Catch(() =>
        {
            if (!game.IsPapers)
                return AgainstThreat(game, engine, options.Stop);
            if (game.Rules.HasLimits)
                return WithinLimits(game, engine, options.Stop);

            return game.Unit is null ? Divisible(game, engine, options) : InUnits(game, engine, options);
        });

    /// <inheritdoc/>
    public override string ToString() => $"fractional: loss {Words.Of(Loss)}, a bound and no deployable plan";

    /// <summary>
    /// With sharing, the cheapest cover of θ·(1 − L/α) is convex in L, so Newton's method finds where it costs R.
    /// <list type="number">
    /// <item>Solve the covering LP at the level. Scaled to the budget, its allocation bounds OPT_f from above.</item>
    /// <item>Its prices give a tangent, whose root bounds OPT_f from below. Move the level there, and repeat.</item>
    /// </list>
    /// </summary>
    internal static FractionalOptimum Find(Game game, Defender defender, SolveOptions options, bool sharpen = false)
    {
        var isolatedLevel = WaterFilling.Level(game, game.Budget);
        var unshared = NeedsAt(game, isolatedLevel);
        if (game.IsIsolated || isolatedLevel == 0)
            return new(game, unshared, WaterFilling.CertificateAt(game, isolatedLevel), stoppedEarly: false);
        if (game.Budget == 0)
            return new(game, new double[game.Count], PriceBound.Floor(game), stoppedEarly: false);

        var best = new FractionalOptimum(game, unshared, PriceBound.Floor(game), stoppedEarly: false);
        var level = isolatedLevel / 2;
        for (var step = 0; ; step++)
        {
            if (defender.Program.Cheapest(NeedsAt(game, level), null, options.Stop) is not { } cover)
                return new(game, best.Strategy.ToDense(), best.Certificate, stoppedEarly: true);
            best = best.ImprovedBy(cover);
            options.Progress?.Invoke(new("fractional optimum", best.Loss, best.LowerBound));

            var root = TangentRoot(game, cover.Prices);
            var converged = step > 0 && root <= level * (1 + defender.Program.Accuracy);
            if (converged && (!sharpen || best.IsProven || !defender.Program.Sharpen()))
                return best;
            level = root;
        }
    }

    private static FractionalOptimum Divisible(Game game, ILpEngine engine, SolveOptions options)
    {
        using var defender = new Defender(game, engine, precise: true, options.Stop);
        return Find(game, defender, options, sharpen: true);
    }

    /// <summary>A mean of whole allocations need not be whole, so a unit only rounds the budget down.</summary>
    private static FractionalOptimum InUnits(Game game, ILpEngine engine, SolveOptions options)
    {
        RuleCheck.RequireConsistent(game);
        var found = Divisible(game.WithUnit(null).WithBudget(game.Rules.RoundDown(game.Budget)), engine, options);
        var certificate = PriceBound.For(game.Posts.Rest, found.Certificate.Attack.Raw);
        return new(game, found.Strategy.ToDense(), certificate, found.StoppedEarly);
    }

    private static FractionalOptimum AgainstThreat(Game game, ILpEngine engine, CancellationToken stop)
    {
        var threat = Threats.Fractional(game, engine);
        var relaxed = ThreatRelaxation.Of(threat, Threats.Of(game.Posts.Rest, engine), stop);
        return new(game, relaxed.Resources, relaxed.Certificate, stop.IsCancellationRequested, threat);
    }

    private static FractionalOptimum WithinLimits(Game game, ILpEngine engine, CancellationToken stop)
    {
        var rest = game.Posts.Rest;
        var targets = Arrays.IndicesWhere(game.Count, u => game.Values[u] > 0 && game.Thresholds[u] > 0);
        return LimitedFractional.Solve(game, targets, engine, stop) is var (resources, attack)
            ? new(game, resources, PriceBound.For(rest, attack), stoppedEarly: false)
            : new(game, Arrays.Of(game.Count, game.Rules.LeastAt), PriceBound.Floor(rest), stoppedEarly: true);
    }

    private FractionalOptimum ImprovedBy(Cover cover)
    {
        var certificate = Certificate.Stronger(Certificate, PriceBound.ForPrices(Game, cover.Prices));
        var next = new FractionalOptimum(Game, cover.Resources, certificate, stoppedEarly: false);
        return next.Loss <= Loss ? next : new(Game, Strategy.ToDense(), certificate, stoppedEarly: false);
    }

    private static double[] NeedsAt(Game game, double level) =>
        Arrays.Of(game.Count, u => game.Thresholds[u] * Defence.Need(game.Values[u], level));

    private static double TangentRoot(Game game, double[] prices)
    {
        var cost = 0.0;
        var slope = 0.0;
        foreach (var u in Arrays.IndicesWhere(game.Count, u => prices[u] > 0))
        {
            cost += prices[u] * game.Thresholds[u];
            slope += prices[u] * game.Thresholds[u] / game.Values[u];
        }
        return cost > game.Budget ? (cost - game.Budget) / slope : 0;
    }
}
