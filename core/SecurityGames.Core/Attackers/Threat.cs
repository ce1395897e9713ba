namespace SecurityGames;

/// <summary>A coverage that is best within some limits.</summary>
/// <param name="Coverage">x.</param>
/// <param name="Attack">The attack that it is best against.</param>
/// <param name="Gains">What a little more coverage on each target would be worth, on any scale.</param>
internal sealed record Aim(double[] Coverage, double[] Attack, double[] Gains);

/// <summary>
/// An attacker other than the paper's, as a solver sees it. The defender may stand down, so more coverage within reach
/// never hurts, and each attacker comes down to a convex score of that reach.
/// </summary>
/// <param name="game">The game.</param>
/// <param name="ceilings">The most coverage that each target can get: 1, or 0 if nothing defends it.</param>
internal abstract class Threat(Game game, double[] ceilings)
{
    public Game Game => game;

    /// <summary>The size of a loss, to which LPs and tolerances are scaled.</summary>
    public double Scale { get; } =
        Math.Max(game.LossScale ?? Defence.LossAt(game, new double[game.Count]), double.Epsilon);

    /// <summary>A simpler attacker whose best strategies are a good start against this one, if there is any.</summary>
    public virtual Threat? Simpler => null;

    protected double[] Ceilings => ceilings;

    /// <summary>The coverage to keep of what is within reach. The rest is stood down.</summary>
    public abstract double[] Kept(double[] reach);

    /// <summary>The best coverage within the limit, and a proven bound on the loss of any other.</summary>
    public abstract (Aim Aim, double Bound) Under(Limit limit);

    /// <summary>The bound that a certificate's attack proves, given its limit.</summary>
    public abstract double Proven(double[] attack, Limit limit);

    /// <summary>Gives the pool its best odds, or better ones if stopped.</summary>
    public abstract Aim Mix(CoveragePool pool, CancellationToken stop);

    /// <summary>
    /// Ever better fractional strategies, each with its coverage. The last is the best, and the caller may stop reading
    /// sooner.
    /// </summary>
    public abstract IEnumerable<(double[] Resources, Aim Aim)> Fractional(CancellationToken stop);

    /// <summary>The best fixed allocation, and whether it is proven to be.</summary>
    public abstract (PureStrategy Strategy, bool IsProven) BestFixed(Workbench bench);

    /// <summary>The certificate that a limit gives. An attack that is known to go with it saves finding one.</summary>
    public Certificate Certify(Limit limit, double[]? attack = null)
    {
        if (attack is not null)
            return CertificateOf(limit, attack, Proven(attack, limit));
        var (aim, bound) = Under(limit);
        return CertificateOf(limit, aim.Attack, bound);
    }

    public Certificate CertificateOf(Limit limit, double[] attack, double bound) =>
        new(attack.Freeze(), bound, limit.Argument)
        {
            Weights = limit.Weights.Freeze(),
            Clusters = limit.Clusters,
            Scale = game.LossScale,
        };

    /// <summary>The loss of a reach, after the best standing down.</summary>
    public double LossOf(double[] reach) => Defence.LossAt(game, Kept(reach));
}
