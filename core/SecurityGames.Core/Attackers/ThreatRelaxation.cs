namespace SecurityGames;

/// <summary>The best fractional strategy against a threat, and the bound that its prices prove.</summary>
/// <param name="Resources">r.</param>
/// <param name="Aim">Its coverage, after any standing down.</param>
/// <param name="Certificate">The bound for whole allocations.</param>
internal sealed record ThreatRelaxation(double[] Resources, Aim Aim, Certificate Certificate)
{
    /// <param name="threat">The threat whose fractional strategy is wanted.</param>
    /// <param name="whole">
    /// The same attacker against whole allocations, in the game that the standing posts leave.
    /// </param>
    /// <param name="stop">Cuts it short, with the best so far.</param>
    public static ThreatRelaxation Of(Threat threat, Threat whole, CancellationToken stop)
    {
        var game = threat.Game;
        if (game.IsIsolated && (threat == whole || !game.Rules.HasLimits))
            return Isolated(threat, whole);

        var nothing = new double[game.Count];
        var best = new ThreatRelaxation(
            Arrays.Of(game.Count, game.Rules.LeastAt),
            new(nothing, [], nothing),
            whole.Certify(new(nothing, 0, Argument.Prices, []))
        );
        foreach (var (resources, aim) in threat.Fractional(stop))
        {
            var certificate = whole.Certify(Limit.ByPrices(whole.Game, aim.Gains), aim.Attack);
            best = new(resources, aim, Certificate.Stronger(best.Certificate, certificate));
            if (best.Certificate.Proves(threat.LossOf(aim.Coverage)))
                break;
        }

        return best;
    }

    private static ThreatRelaxation Isolated(Threat threat, Threat whole)
    {
        var game = threat.Game;
        var proven = Limit.ByPrices(
            whole.Game,
            Arrays.Of(game.Count, u => whole.Game.IsContested(u) ? whole.Game.Thresholds[u] : 0)
        );
        var (aim, bound) = whole.Under(proven);
        var certificate = whole.CertificateOf(proven, aim.Attack, bound);
        if (threat != whole)
            aim = threat.Under(Limit.Spending(game, game.Rules.RoundDown(game.Budget))).Aim;
        return new(Arrays.Of(game.Count, u => game.Thresholds[u] * aim.Coverage[u]), aim, certificate);
    }
}
