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
    public bool Holds => Tolerance.Meets(Claimed, Proven);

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
                attack.Length != game.Count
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

            var byPrices = new Verification(
                certificate.Bound,
                PriceBound.Of(game.Posts.Rest, attack, certificate.Clusters),
                true
            );
            if (byPrices.Holds || certificate.Argument != Argument.BestReply)
                return byPrices;
            using var bench = new Workbench(game.Posts.Rest, engine, new() { Stop = stop }, precise: true);
            var (reply, again) = new BestReply(bench).Against(attack);
            return new(certificate.Bound, Math.Max(byPrices.Proven, again.Bound), reply.IsComplete);
        });

    /// <inheritdoc/>
    public override string ToString() =>
        Holds
            ? $"verified: OPT_m ≥ {Words.Of(Claimed)}"
            : $"{(IsComplete ? "refuted" : "not settled")}: "
                + $"it claims {Words.Of(Claimed)}, and proves {Words.Of(Proven)}";
}
