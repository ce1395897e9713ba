using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>
/// Answers what one allocation can defend: in closed form when isolated, and from one warm LP with sharing.
/// </summary>
/// <remarks>
/// Unless <c>precise</c>, answers on a network that defeats simplex may fall short by a few parts in a thousand.
/// </remarks>
internal sealed class Defender(Game game, ILpEngine engine, bool precise, CancellationToken stop) : IDisposable
{
    private CoverProgram? program;
    private int lastLength = int.MaxValue;

    /// <summary>The covering LP, which is built on first use.</summary>
    public CoverProgram Program => program ??= new(game, engine, precise);

    /// <summary>Whether its answers still come from simplex, or need no LP.</summary>
    public bool IsExact => program is not { IsFirstOrder: true };

    /// <summary>Whether no allocation gets down to a lower priority than the last <see cref="MaxTop"/> did.</summary>
    public bool ReachedBestPriority { get; private set; } = true;

    /// <summary>Lemma 6. Null if the set cannot be defended, or the search was stopped.</summary>
    public PureStrategy? Defend(TargetSet targets)
    {
        var budget = Tolerance.Spendable(game.Budget);
        var direct = PureStrategy.Defending(game, targets.ToArray());
        if (game.IsIsolated)
            return direct.Total <= budget ? direct : null;
        var needs = direct.ToDense();
        var cover = Program.Cheapest(needs, null, stop);
        if (cover is not null && Program.SharpenIfUndecided(cover, needs, budget))
            cover = Program.Cheapest(needs, budget, stop);
        return cover?.Cost <= budget ? PureStrategy.Of(game, cover.Resources) : null;
    }

    /// <summary>
    /// SharedMaxTop: the longest prefix of the ranks, once sorted, that one allocation defends. Reorders the ranks.
    /// </summary>
    public (TargetSet Targets, PureStrategy Strategy) MaxTop(Rank[] ranks)
    {
        var targets = new TargetSet(game.Count);
        if (game.IsIsolated)
        {
            var count = Ranking.SelectAffordable(ranks, game.Thresholds.Raw, Tolerance.Spendable(game.Budget));
            foreach (var rank in ranks.AsSpan(0, count))
                targets.Add(rank.Target);
            return (targets, PureStrategy.Defending(game, targets.ToArray()));
        }

        Array.Sort(ranks);
        var order = Array.ConvertAll(ranks, rank => rank.Target);
        var guess = Math.Min(lastLength, order.Length / 2);
        var (length, possible, strategy) = SharedPrefix.Longest(game, Program, order, guess, IsSettled, stop);
        lastLength = length;
        ReachedBestPriority = SamePriority(length, possible);
        return (TargetSet.Of(game.Count, order.AsSpan(0, length)), strategy);

        bool SamePriority(int low, int high) =>
            low == high || (high < ranks.Length && ranks[low].Priority == ranks[high].Priority);

        // A first-order method cannot tell prefixes apart that are within a hundredth of each other.
        bool IsSettled(int low, int high) =>
            Program.IsFirstOrder && high - low <= 1 + (low / 100) && (!precise || SamePriority(low, high));
    }

    /// <summary>The optimal pure strategy that spends most: the longest affordable prefix by value.</summary>
    public PureStrategy BestByValue() =>
        MaxTop(Array.ConvertAll(game.ContestedTargets(), u => new Rank(game.Values[u], 0, u))).Strategy;

    public void Dispose() => program?.Dispose();
}
