using Fractions;

namespace SecurityGames;

/// <summary>
/// A strategy that gives each of some targets exactly its threshold, and the probability of using it.
/// </summary>
/// <param name="Targets">Their positions, ascending.</param>
/// <param name="Probability">p(r).</param>
public sealed record WeightedSet(ValueArray<int> Targets, Fraction Probability)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Targets} with probability {Probability}";
}

/// <summary>A mixed strategy in exact fractions, as the construction or the comb gives it.</summary>
/// <param name="Problem">What it was made for.</param>
/// <param name="Strategies">The strategies that defend something.</param>
public sealed record ExactMix(RoundingProblem Problem, ValueArray<WeightedSet> Strategies)
{
    /// <summary>The probability that is left for the empty strategy.</summary>
    public Fraction Idle => 1 - Strategies.Select(strategy => strategy.Probability).Total();

    /// <summary>x(D, p), added up from the strategies.</summary>
    public ValueArray<Fraction> Coverage
    {
        get
        {
            var coverage = Arrays.Of(Problem.Ids.Count, _ => Fraction.Zero);
            foreach (var (targets, probability) in Strategies)
            {
                foreach (var u in targets)
                    coverage[u] += probability;
            }
            return coverage.Freeze();
        }
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Words.List(
            [
                .. Strategies.Take(20).Select(strategy => $"{strategy.Probability}: {Problem.Name(strategy.Targets)}"),
                $"{Idle}: {{}}",
            ],
            Strategies.Count + 1,
            20
        );
}
