namespace SecurityGames;

/// <summary>
/// Leaves targets undefended on purpose, since more coverage on a cheap one can drive an attacker to a dear one.
/// </summary>
internal static class StandingDown
{
    /// <summary>Less coverage than this is not worth a strategy of its own.</summary>
    private const double LeastExcess = 1e-11;

    /// <summary>Even without a limit on the support, no more strategies than this are split.</summary>
    private const int MostSplits = 200;

    /// <summary>The strategy, leaving these targets open. Without sharing it is enough not to fund them.</summary>
    public static PureStrategy At(Game game, PureStrategy strategy, IReadOnlyCollection<int> targets)
    {
        if (targets.Count == 0)
            return strategy;
        var amounts = strategy.ToDense();
        var unfunded = targets.Where(u => game.IsIsolated && game.Thresholds[u] > 0).ToHashSet();
        foreach (var u in unfunded)
            amounts[u] = 0;
        return PureStrategy.Of(game, amounts) with { StoodDown = [.. targets.Except(unfunded).Order()] };
    }

    /// <summary>
    /// Lowers a mix's coverage to what the threat says to keep, as nearly as the support allows.
    /// <list type="number">
    /// <item>Take the targets by how much coverage they have in excess.</item>
    /// <item>Stand down in each strategy whose odds fit within the excess.</item>
    /// <item>For what is left, split one strategy in two, if there is room for another.</item>
    /// </list>
    /// </summary>
    public static Candidate Best(Threat threat, MixedStrategy mixed, int support)
    {
        var game = threat.Game;
        var reach = mixed.CoverageIn(game);
        var kept = threat.Kept(reach);
        var parts = mixed
            .Strategies.Select(
                (strategy, k) =>
                    new Part(strategy, Defence.Defended(game, strategy), []) { Odds = mixed.Probabilities[k] }
            )
            .ToList();
        var most = Math.Min(support, parts.Count + MostSplits);
        foreach (
            var u in Arrays.Descending(Arrays.IndicesWhere(game.Count, u => reach[u] - kept[u] > LeastExcess), u =>
                reach[u] - kept[u]
            )
        )
            Lower(parts, u, reach[u] - kept[u], maySplit: parts.Count < most);

        var lowered = ListedStrategy.Of(
            parts.ConvertAll(part => At(game, part.Strategy, part.StoodDown)),
            [.. parts.Select(part => part.Odds)]
        );
        var candidate = Candidate.Of(game, lowered);
        var asItWas = Defence.LossAt(game, reach);
        return candidate.Loss < asItWas ? candidate : new(mixed, asItWas);
    }

    private static void Lower(List<Part> parts, int u, double excess, bool maySplit)
    {
        Part? tooLikely = null;
        foreach (var part in parts.Where(part => part.Reached[u]))
        {
            if (part.Odds > excess + LeastExcess)
            {
                tooLikely = part;
                continue;
            }

            part.StoodDown.Add(u);
            excess -= part.Odds;
        }

        if (!maySplit || tooLikely is null || excess <= LeastExcess)
            return;
        tooLikely.Odds -= excess;
        parts.Add(tooLikely with { StoodDown = [.. tooLikely.StoodDown, u], Odds = excess });
    }

    private sealed record Part(PureStrategy Strategy, TargetSet Reached, List<int> StoodDown)
    {
        public double Odds { get; set; }
    }
}
