using static SecurityGames.PlanDocument;

namespace SecurityGames;

/// <summary>Between a plan and its saved form. Nothing that is read back is trusted to be well formed.</summary>
internal static class PlanMapping
{
    private static readonly Dictionary<Argument, string> ArgumentNames = new()
    {
        [Argument.Prices] = "prices",
        [Argument.BestReply] = "best-reply",
        [Argument.Clusters] = "clusters",
    };

    public static PlanDocument ToDocument(Plan plan)
    {
        var (game, made, certificate, links) = (
            plan.Game,
            plan.Provenance,
            plan.Certificate,
            plan.Game.Network.Links.ToArray()
        );
        var document = new PlanDocument(
            FormatName,
            CurrentVersion,
            "",
            new(plan.Loss, plan.LowerBound, plan.IsOptimal, plan.PureLoss),
            new(made.Method, made.Seed, made.StoppedEarly, made.Notes.Raw, made.SupportLimit),
            new(
                game.Budget,
                game.Ids.Raw,
                game.Values.Raw,
                game.Thresholds.Raw,
                [.. links.Select(link => link.From)],
                [.. links.Select(link => link.To)],
                [.. links.Select(link => link.Weight)]
            ),
            ToPart(game, plan.Strategy),
            new(
                ArgumentNames[certificate.Argument],
                certificate.Bound,
                certificate.Attack.Raw,
                [
                    .. certificate.Clusters.Select(cluster => new ClusterPart(
                        cluster.Targets.Raw,
                        cluster.Gains.Raw,
                        [.. cluster.Prices.Select(prices => prices.Raw)]
                    )),
                ]
            )
        );
        return document with { Digest = document.ComputeDigest() };
    }

    /// <summary>The plan, with its coverage and loss worked out afresh. It is well formed, but need not be feasible.</summary>
    public static Plan ToPlan(PlanDocument document)
    {
        var (game, made, saved) = (ToGame(document.Game), document.Provenance, document.Certificate);
        Require(
            ArgumentNames.ContainsValue(saved.Argument)
                && saved.Attack.Length == game.Count
                && Present(saved.Clusters)
                && saved.Clusters.All(cluster => Present(cluster.Prices)),
            "certificate"
        );
        Require(Present(made.Notes), "provenance");
        var certificate = new Certificate(
            saved.Attack.Freeze(),
            saved.Bound,
            ArgumentNames.First(name => name.Value == saved.Argument).Key
        )
        {
            Clusters =
            [
                .. saved.Clusters.Select(cluster => new Cluster(
                    cluster.Targets.Freeze(),
                    cluster.Gains.Freeze(),
                    [.. cluster.Prices.Select(prices => prices.Freeze())]
                )),
            ],
        };
        return new(
            game,
            ToStrategy(game, document.Strategy),
            certificate,
            document.Claims.PureLoss,
            new(made.Method, made.Seed, made.SupportLimit, made.StoppedEarly, made.Notes.Freeze())
        );
    }

    private static StrategyPart ToPart(Game game, MixedStrategy mixed) =>
        mixed switch
        {
            ArcStrategy arcs => new(
                mixed.Probabilities.Raw,
                Rings: [.. arcs.Rings.Select(ring => new RingPart(ring.Targets.Raw, ring.Starts.Raw, ring.Ends.Raw))]
            ),
            CombStrategy comb => new(
                mixed.Probabilities.Raw,
                Comb: new(comb.Targets.Raw, comb.Lengths.Raw, comb.Offsets.Raw)
            ),
            _ => new(
                mixed.Probabilities.Raw,
                [
                    .. mixed.Strategies.Select(pure => new AllocationPart(
                        pure.Funded.Raw,
                        pure == PureStrategy.Defending(game, pure.Funded.Raw) ? null : pure.Amounts.Raw
                    )),
                ]
            ),
        };

    private static Game ToGame(GamePart saved)
    {
        var (count, edges) = (saved.Ids.Length, saved.EdgeWeights.Length);
        Require(
            count <= Limits.Targets
                && saved.Values.Length == count
                && saved.Thresholds.Length == count
                && Present(saved.Ids),
            "list of targets"
        );
        Require(
            saved.EdgeSources.Length == edges
                && saved.EdgeTargets.Length == edges
                && saved.EdgeSources.Concat(saved.EdgeTargets).All(u => u >= 0 && u < count),
            "list of edges"
        );
        return GameValidation.Build(
            saved.Budget,
            Arrays.Of(count, u => new Target(saved.Ids[u], saved.Values[u], saved.Thresholds[u])),
            saved.EdgeWeights.Select(
                (weight, e) => new Edge(saved.Ids[saved.EdgeSources[e]], saved.Ids[saved.EdgeTargets[e]], weight)
            )
        );
    }

    private static MixedStrategy ToStrategy(Game game, StrategyPart saved)
    {
        var odds = saved.Probabilities.Freeze();
        MixedStrategy? mixed = saved switch
        {
            { Probabilities: [] } => null,
            { Allocations: { } listed, Rings: null, Comb: null } when Present(listed) && listed.Length == odds.Count =>
                new ListedStrategy([.. listed.Select(pure => ToPure(game, pure))], odds),
            { Allocations: null, Rings: { } rings, Comb: null }
                when game.IsIsolated && Present(rings) && rings.Sum(ring => (long)ring.Starts.Length) == odds.Count =>
                new ArcStrategy(
                    game,
                    [
                        .. rings.Select(ring => new Ring(
                            ring.Targets.Freeze(),
                            ring.Starts.Freeze(),
                            ring.Ends.Freeze()
                        )),
                    ],
                    odds
                )
                    is var arcs
                && arcs.Rings.All(ring => ring.IsWellFormed(game))
                    ? arcs
                    : null,
            { Allocations: null, Rings: null, Comb: { } teeth } when game.IsIsolated => new CombStrategy(
                game,
                teeth.Targets.Freeze(),
                teeth.Lengths.Freeze(),
                teeth.Offsets.Freeze(),
                odds
            )
                is { IsWellFormed: true } comb
                ? comb
                : null,
            _ => null,
        };
        Require(mixed is not null, "strategy");
        return mixed;
    }

    private static PureStrategy ToPure(Game game, AllocationPart saved)
    {
        var targets = saved.Targets;
        Require(
            Enumerable
                .Range(0, targets.Length)
                .All(i => targets[i] > (i == 0 ? -1 : targets[i - 1]) && targets[i] < game.Count),
            "list of funded targets"
        );
        Require(
            saved.Resources is null
                || (saved.Resources.Length == targets.Length && saved.Resources.All(amount => amount >= 0)),
            "list of resources"
        );
        return saved.Resources is null
            ? PureStrategy.Defending(game, targets)
            : new(game.Ids, targets, saved.Resources);
    }

    // The serializer enforces annotations on members, but not on the items of an array.
    private static bool Present<T>(T[] items)
        where T : class => items.All(item => item is not null);

    private static void Require([System.Diagnostics.CodeAnalysis.DoesNotReturnIf(false)] bool condition, string part)
    {
        if (!condition)
            throw Failure.Input($"the {part} is malformed");
    }
}
