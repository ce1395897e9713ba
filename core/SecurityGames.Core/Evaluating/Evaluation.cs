using LanguageExt;

namespace SecurityGames;

/// <summary>How good a given deployment is. Unlike a plan, it may break the budget or a rule.</summary>
public sealed record Evaluation
{
    private const int MostBreaches = 20;

    private Evaluation(MixedStrategy strategy, Plan best)
    {
        Best = best;
        Breaches = [.. strategy.Breaches(best.Game).Take(MostBreaches)];
        var provenance = best.Provenance with { Method = "given", SupportLimit = null, Notes = [] };
        Scored = new(best.Game, strategy, best.Certificate, best.PureLoss, provenance);
    }

    /// <summary>The deployment.</summary>
    public MixedStrategy Strategy => Scored.Strategy;

    /// <summary>The probability that each target is defended.</summary>
    public ValueArray<double> Coverage => Scored.Coverage;

    /// <summary>The expected loss, from the allocations as they are.</summary>
    public double Loss => Scored.Loss;

    /// <summary>The targets that the attacker would strike.</summary>
    public ValueArray<string> Attacked => Scored.Attacked;

    /// <summary>The first twenty ways in which it breaks the budget or a rule.</summary>
    public ValueArray<string> Breaches { get; }

    /// <summary>Whether it keeps the budget and the rules.</summary>
    public bool IsFeasible => Breaches.Count == 0;

    /// <summary>A proven bound on the loss of every feasible plan. An infeasible deployment may lose less.</summary>
    public double LowerBound => IsFeasible ? Math.Min(Best.LowerBound, Loss) : Best.LowerBound;

    /// <summary>How far the loss is above the bound, as for <see cref="Plan.Gap"/>.</summary>
    public double Gap => Scored.Gap;

    /// <summary>Whether it is feasible, and proven to be as good as any plan.</summary>
    public bool IsOptimal => IsFeasible && Scored.IsOptimal;

    /// <summary>The solver's plan for the same game, which is where the bound comes from.</summary>
    public Plan Best { get; }

    /// <summary>
    /// The deployment in the shape of a plan. It never leaves the library, since it may be infeasible.
    /// </summary>
    internal Plan Scored { get; }

    /// <summary>Scores a deployment in the game of a plan, and against that plan's bound.</summary>
    public static Fin<Evaluation> Of(MixedStrategy deployment, Plan best) =>
        Failure.Catch(() => new Evaluation(deployment, best));

    /// <inheritdoc/>
    public override string ToString() =>
        $"loss {Words.Of(Loss)}, lower bound {Words.Of(LowerBound)}"
        + (IsFeasible ? "" : $"; not allowed: {Breaches[0]}");
}
