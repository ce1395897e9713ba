using LanguageExt;
using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>What a second look at a certificate found.</summary>
/// <param name="Claimed">The bound that the certificate claims.</param>
/// <param name="Proven">The bound that its attack was found to prove.</param>
/// <param name="IsComplete">
/// False if the search for a best reply was stopped, so that the attack may prove more.
/// </param>
public sealed record Verification(double Claimed, double Proven, bool IsComplete)
{
    /// <summary>Whether the claim is confirmed, within a relative 1e-6.</summary>
    public bool Holds => Tolerance.Meets(Claimed, Proven, scale: Scale);

    internal double? Scale { get; init; }

    /// <summary>Works out afresh what the certificate's attack proves, trusting nothing that the solver said.</summary>
    public static Fin<Verification> Of(
        Game game,
        Certificate certificate,
        ILpEngine engine,
        CancellationToken stop = default
    ) =>
        Failure.Catch(() =>
        {
            var attack = certificate.Attack.Raw;
            if (
                attack.Length != game.AttackNames.Count
                || !attack.All(q => q >= 0)
                || !(Math.Abs(attack.Sum() - 1) <= Tolerance.Relative)
            )
            {
                throw Failure.Input(
                    "the certificate's attack is not a probability distribution over the game's targets"
                );
            }
            if (!certificate.Clusters.All(cluster => cluster.IsWellFormed(game)))
                throw Failure.Input("a cluster of the certificate is malformed");

            var rest = game.Posts.Rest;
            if (game.IsPapers)
                return Argued(rest, attack, certificate, proof => proof.Bound, engine, stop);

            // Against another attacker the argument limits a weighted sum of coverage, from which the bound follows.
            var weights = certificate.Weights.Raw;
            if (weights.Length != game.Count || !weights.All(weight => weight is >= 0 and <= 1))
                throw Failure.Input("the certificate was not made for this attacker");
            var plain = Limit.Plain(rest);
            var threat = Threats.Of(rest, engine);
            return Argued(
                plain,
                weights,
                certificate with
                {
                    Scale = game.LossScale,
                },
                proof => threat.Proven(attack, Limit.Of(plain, proof)),
                engine,
                stop
            );
        });

    /// <inheritdoc/>
    public override string ToString() =>
        Holds
            ? $"verified: OPT_m ≥ {Words.Of(Claimed)}"
            : $"{(IsComplete ? "refuted" : "not settled")}: "
                + $"it claims {Words.Of(Claimed)}, and proves {Words.Of(Proven)}";

    /// <summary>Tries arithmetic first, and searches only if the claim needs that.</summary>
    private static Verification Argued(
        Game papers,
        double[] attack,
        Certificate claim,
        Func<Certificate, double> boundFrom,
        ILpEngine engine,
        CancellationToken stop
    )
    {
        var priced = claim with { Attack = attack.Freeze(), Bound = PriceBound.Of(papers, attack, claim.Clusters) };
        var byPrices = new Verification(claim.Bound, boundFrom(priced), IsComplete: true) { Scale = claim.Scale };
        if (byPrices.Holds || claim.Argument != Argument.BestReply)
            return byPrices;

        using var bench = new Workbench(papers, engine, new() { Stop = stop }, precise: true);
        var (reply, searched) = new BestReply(bench).Against(attack);
        return byPrices with { Proven = Math.Max(byPrices.Proven, boundFrom(searched)), IsComplete = reply.IsComplete };
    }
}
