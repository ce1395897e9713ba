using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// Logit quantal response, plain or with a subjective utility. <see cref="QuantalTerms"/> has the convex form.
/// </summary>
internal sealed class QuantalThreat : Threat
{
    /// <summary>
    /// From this λ times the range of payoffs, the attacker is much like one who always picks its best.
    /// </summary>
    private const double Steep = 60;

    /// <summary>
    /// Past this the exponents lose their digits, so plans are made for this λ and bounded as for the best response.
    /// </summary>
    private const double Steepest = 1e9;

    /// <summary>
    /// Such an attacker gives a target that is this share of the range below its best odds under e^−100.
    /// </summary>
    private const double Slack = 100 / Steepest;

    private const int MostReplies = 12;

    /// <summary>
    /// A best reply is searched for up to this many targets, and within this many nodes; or more, if precise.
    /// </summary>
    private const int SmallGame = 40;
    private const int PreciseGame = 400;
    private const long Nodes = 5000;

    private readonly QuantalTerms terms;
    private readonly StackelbergThreat rational;
    private readonly ILpEngine engine;
    private readonly double steepness;

    public QuantalThreat(Game game, double[] ceilings, ILpEngine engine)
        : base(game, ceilings)
    {
        this.engine = engine;
        rational = new(game, ceilings, engine);
        var uncovered = game.Payoffs.AttackerUncovered;
        var covered = game.Payoffs.AttackerCovered;
        if (game.Attacker is Attacker.Subjective seen)
        {
            var appeal = Arrays.Of(game.Count, u => (seen.Reward * uncovered[u]) + (seen.Penalty * covered[u]));
            var most = appeal.Max();
            terms = new(game, Array.ConvertAll(appeal, one => one - most), Arrays.Of(game.Count, _ => -seen.Coverage));
            return;
        }

        var range = game.AttackerRange;
        var asked = ((Attacker.Quantal)game.Attacker).Lambda;
        steepness = asked * range;
        var lambda = steepness > Steepest ? Steepest / range : asked;
        var top = uncovered.Raw.Max();
        terms = new(
            game,
            Arrays.Of(game.Count, u => lambda * (uncovered[u] - top)),
            Arrays.Of(game.Count, u => lambda * (uncovered[u] - covered[u]))
        );
    }

    public override Threat? Simpler => steepness > Steep ? rational : null;

    public override double[] Kept(double[] reach) =>
        Dinkelbach
            .Least(terms, Game, reach, r =>
            {
                var kept = Arrays.Of(reach.Length, u => terms.Lowest(u, reach[u], r));
                return (kept, terms.Loss(kept) >= r);
            })
            .Coverage;

    public override (Aim Aim, double Bound) Under(Limit limit)
    {
        var start = rational.Under(limit).Aim.Coverage;
        var (coverage, loss, bound) = Dinkelbach.Least(
            terms,
            Game,
            start,
            new QuantalPricing(terms, Ceilings, limit).Against
        );
        if (steepness > Steepest)
            bound = rational.BoundWithSlack(limit, Slack * Game.AttackerRange);
        return (new(coverage, terms.Odds(coverage), terms.Gains(coverage, loss)), bound);
    }

    public override double Proven(double[] attack, Limit limit) => Under(limit).Bound;

    public override Aim Mix(CoveragePool pool, CancellationToken stop)
    {
        pool.Odds = Arrays.Normalised(pool.Odds);
        QuantalMixing.Improve(terms, pool, terms.Loss(Kept(pool.Reach(pool.Odds))), Scale, stop);
        var kept = Kept(pool.Reach(pool.Odds));
        return new(kept, terms.Odds(kept), terms.Gains(kept, terms.Loss(kept)));
    }

    public override IEnumerable<(double[] Resources, Aim Aim)> Fractional(CancellationToken stop) =>
        rational
            .Fractional(stop)
            .SelectMany(start => new QuantalFractional(this, terms, Ceilings, engine).From(start.Resources, stop));

    /// <summary>
    /// With coverage of 0 or 1 the sum of the terms is linear, so each step of Dinkelbach's method is a best reply.
    /// </summary>
    public override (PureStrategy Strategy, bool IsProven) BestFixed(Workbench bench)
    {
        var (best, isProvenForRational) = rational.BestFixed(bench);
        if (steepness > Steepest)
            return (best, false);

        using var plain = bench.For(Limit.Plain(Game), seed: 0);
        var quick = new QuickReply(plain.Game, plain.Defender, new(0));
        var searches = bench.Contested.Length <= (bench.IsPrecise ? PreciseGame : SmallGame);
        for (var round = 0; round < MostReplies && !bench.IsStopped; round++)
        {
            var status = ListedStrategy.Always(best).CoverageIn(Game);
            var r = terms.Loss(status);
            var gains = GainsOfDefending(r, terms.LargestExponent(status));
            var helpful = Array.ConvertAll(gains, gain => Math.Max(0, gain));
            var reply = searches
                ? new BestReply(plain, Nodes).Against(Arrays.Normalised(helpful)).Reply
                : new(quick.Next(helpful, null), 0, IsComplete: false);
            var allocation = reply.Strategy ?? PureStrategy.Nothing(Game);
            var next = StandingDown.At(
                Game,
                allocation,
                Array.FindAll(Defence.Defended(Game, allocation).ToArray(), u => gains[u] < 0)
            );
            if (Defence.Loss(Game, next) >= r - (Tolerance.Relative * Scale))
                return (best, reply.IsComplete && (steepness <= Steep || isProvenForRational));
            best = next;
        }

        return (best, false);
    }

    /// <summary>
    /// What defending each target takes off the sum. A gain that exceeds all that the others could add only says that
    /// the target must be defended, and is cut down to a size that a search can resolve.
    /// </summary>
    private double[] GainsOfDefending(double r, double shift)
    {
        var decisive = 4.0 * Game.Count * Scale;
        return Arrays.Of(Game.Count, u =>
        {
            var open =
                terms.Exponent(u, 0) - shift > Steep
                    ? Math.Sign(Game.Values[u] - r) * Math.Exp(Steep)
                    : terms.Term(u, 0, r, shift);
            return Math.Min(open - terms.Term(u, 1, r, shift), decisive);
        });
    }
}
