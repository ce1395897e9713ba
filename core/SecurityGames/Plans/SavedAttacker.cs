using static SecurityGames.PlanDocument;

namespace SecurityGames;

/// <summary>An attacker to and from its saved form. The best response is saved as none.</summary>
internal static class SavedAttacker
{
    private const string Quantal = "quantal";
    private const string Subjective = "subjective";
    private const string Contagion = "contagion";

    public static AttackerPart? ToPart(Attacker attacker) =>
        attacker switch
        {
            Attacker.Quantal quantal => new(Quantal, Lambda: quantal.Lambda),
            Attacker.Subjective seen => new(Subjective, Weights: [seen.Coverage, seen.Reward, seen.Penalty]),
            Attacker.Contagion contagion => new(
                Contagion,
                Hops: contagion.Hops,
                Attacks: [.. contagion.Strikes.Select(ToPart)]
            ),
            _ => null,
        };

    public static Attacker ToAttacker(Game game, AttackerPart? saved) =>
        saved switch
        {
            null => new Attacker.BestResponse(),
            { Kind: Quantal, Lambda: { } lambda } => new Attacker.Quantal(lambda),
            { Kind: Subjective, Weights: [var coverage, var reward, var penalty] } => new Attacker.Subjective(
                coverage,
                reward,
                penalty
            ),
            { Kind: Contagion, Attacks: { } attacks, Hops: null or > 0 }
                when attacks.All(attack => attack is not null) => Spreading.Checked(
                game,
                Array.ConvertAll(attacks, ToStrike),
                saved.Hops
            ),
            _ => throw Failure.Input("the attacker is malformed"),
        };

    private static AttackPart ToPart(Strike strike) =>
        new(strike.Name, strike.Targets.Raw, strike.Weights.Count > 0 ? strike.Weights.Raw : null);

    private static Strike ToStrike(AttackPart saved) =>
        new(saved.Name, saved.Targets.Freeze(), (saved.Weights ?? []).Freeze());
}
