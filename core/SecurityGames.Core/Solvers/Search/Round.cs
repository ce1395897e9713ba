namespace SecurityGames;

/// <summary>One round of the <see cref="Search"/>, and the work that each part of it gets.</summary>
/// <param name="whole">The bench of the whole game.</param>
/// <param name="scale">The round's work, as a multiple of that of the last round at the default effort.</param>
/// <param name="seed">The round's own.</param>
/// <param name="canSimplex">Whether simplex copes with the game's covering LP.</param>
internal sealed class Round(Workbench whole, double scale, long seed, bool canSimplex)
{
    /// <summary>
    /// Work at a scale of 1. With annealing's, all rounds together take some ten seconds on two cores.
    /// </summary>
    private const double ColumnWork = 4;
    private const double ClusterWork = 4;

    /// <summary>
    /// When only columns can help, they get this multiple of their work, and the others as much less.
    /// </summary>
    private const double SoleShare = 1.5;

    /// <summary>Without sharing, peeling has already come close, and an answer is expected at once.</summary>
    private const double IsolatedShare = 1.0 / 12;

    /// <summary>
    /// Without sharing, more targets than this are as good as divisible, and peeling cannot be beaten.
    /// </summary>
    private const int LumpyGame = 300;

    /// <summary>Annealing works in single precision, and does not close a smaller gap than this.</summary>
    private const double FinestGap = 1e-4;

    private readonly double size = whole.Game.IsIsolated ? IsolatedShare * scale : scale;

    public static bool IsWorthRunning(Game game, BestSoFar best) =>
        !game.IsIsolated || Reduction.TargetsAbove(game, best.Bound).Length <= LumpyGame;

    /// <summary>
    /// A wide network gets one run of annealing in a round, which makes the runs before it useless. So it skips every
    /// other round on the way to the default effort.
    /// </summary>
    public bool IsSkipped =>
        scale is (0.125 or 0.5) && !whole.Game.IsIsolated && whole.Game.Count >= Annealer.WideNetwork;

    public Stage Improving(int support, Shares shares) => Stages.Reduced(whole, game => best =>
            {
                // While the best mix is within the support, the game needs better columns and not a better choice of d.
                var needsColumns = best.Widest.Strategy.Support <= support && ColumnGeneration.Promise(game) == 1;
                Stage[] parts = needsColumns
                    ?
                    [
                        Columns(game, SoleShare),
                        Clusters(game, shares.Clusters / SoleShare),
                        .. Annealings(game, best, support, 1 / (SoleShare * SoleShare)),
                    ]
                    :
                    [
                        Columns(game, shares.Columns),
                        Clusters(game, shares.Clusters),
                        .. Annealings(game, best, support, 1),
                    ];
                return Recombining(game, support)(Stages.AtOnce(parts)(best));
            });

    /// <summary>Uses a larger support. The bound is not its concern.</summary>
    public Stage Widening(int support) => Stages.Reduced(whole, game => best =>
            {
                var offered = best.Offered(best.Widest, Recombination.Source, support);
                return Recombining(game, support)(Stages.AtOnce([.. Annealings(game, offered, support, 1)])(offered));
            });

    private Stage Columns(Game game, double share) =>
        On(game, seed, size * share * ColumnWork * ColumnGeneration.Promise(game), (bench, best) =>
            canSimplex && ColumnGeneration.IsAffordable(bench) ? ColumnGeneration.Improve(bench, best) : best
        );

    // Once a search for the best reply has overtaken the clusters, they do not catch up.
    private Stage Clusters(Game game, double share) =>
        On(game, seed, size * share * ClusterWork * ClusterBound.Appetite(game), (bench, best) =>
            canSimplex && best.Certificate.Argument != Argument.BestReply
                ? best.Proving(ClusterBound.Raise(bench, best.Certificate, best.Widest.Loss))
                : best
        );

    private IEnumerable<Stage> Annealings(Game game, BestSoFar start, int support, double share)
    {
        if (start.Gap <= FinestGap)
            return [];
        var annealing = new Annealing(game, support, size * share, canSimplex);
        return Enumerable
            .Range(0, annealing.Runs)
            .Select(run =>
                On(game, seed + run, double.PositiveInfinity, (bench, best) => annealing.Improve(bench, best, run))
            );
    }

    private Stage Recombining(Game game, int support) =>
        On(game, seed, size, (bench, best) => Recombination.Improve(bench, best, support));

    private Stage On(Game game, long itsSeed, double allowance, Func<Workbench, BestSoFar, BestSoFar> improve) =>
        best =>
        {
            using var bench = whole.For(game, itsSeed, allowance);
            return bench.IsStopped ? best : improve(bench, best);
        };
}
