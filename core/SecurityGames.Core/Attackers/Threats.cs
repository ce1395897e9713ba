using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>The threat for each attacker.</summary>
internal static class Threats
{
    /// <summary>For whole allocations, in a game without standing posts.</summary>
    public static Threat Of(Game game, ILpEngine engine) =>
        Of(game, engine, Arrays.Of(game.Count, u => game.CanDefend(u) ? 1.0 : 0));

    /// <summary>For a fractional strategy, in which every target can get some coverage.</summary>
    public static Threat Fractional(Game game, ILpEngine engine) => Of(game, engine, Arrays.Of(game.Count, _ => 1.0));

    private static Threat Of(Game game, ILpEngine engine, double[] ceilings) =>
        game.Attacker switch
        {
            Attacker.Contagion contagion => new ContagionThreat(game, contagion, ceilings, engine),
            Attacker.BestResponse => new StackelbergThreat(game, ceilings, engine),
            _ => new QuantalThreat(game, ceilings, engine),
        };
}
