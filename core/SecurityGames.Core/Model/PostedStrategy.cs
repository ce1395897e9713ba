namespace SecurityGames;

/// <summary>Arcs or a comb for the rest of a game, on top of its standing posts.</summary>
internal sealed class PostedStrategy(Posts posts, CompactStrategy rest) : MixedStrategy(rest.Probabilities)
{
    public CompactStrategy Rest => rest;

    internal override long Entries => rest.Entries + ((long)posts.Count * Support);

    internal override double MostSpent => posts.Total + rest.MostSpent;

    public bool IsNativeTo(Game game) => posts.Suits(game);

    internal override double[] CoverageIn(Game game) =>
        IsNativeTo(game) ? rest.CoverageIn(rest.Game) : base.CoverageIn(game);

    // Each funded target gets what it lacks, which is a multiple of the unit. So only a capacity can be broken.
    internal override IEnumerable<string> Breaches(Game game)
    {
        var coverage = rest.CoverageIn(rest.Game);
        var keepsRules =
            IsNativeTo(game) && Enumerable.Range(0, game.Count).All(u => coverage[u] == 0 || rest.Game.CanDefend(u));
        return keepsRules ? Overspending(game) : base.Breaches(game);
    }

    private protected override PureStrategy StrategyAt(int index) => posts.Lift(rest.Strategies[index]);
}
