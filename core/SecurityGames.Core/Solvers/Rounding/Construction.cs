using System.Collections;
using Fractions;

namespace SecurityGames;

/// <summary>
/// The proof of Lemma 3 as the paper prints it (Algorithms 1 to 4), in exact fractions. Enumerating it unfolds the
/// steps one at a time.
/// </summary>
/// <param name="Problem">What is being rounded.</param>
public sealed record Construction(RoundingProblem Problem) : IEnumerable<RoundingStep>
{
    /// <summary>(D, p): the strategies of all the steps.</summary>
    public ExactMix Mix => new(Problem, [.. this.SelectMany(step => step.Added)]);

    /// <summary>The same construction in the smallest steps, from a starting frame to the finish.</summary>
    public IEnumerable<SmallStep> SmallSteps => new SmallSteps(Problem).All();

    /// <summary>V_max(f): the targets with the largest residual.</summary>
    public static ValueArray<int> VMax(ValueArray<Fraction> f)
    {
        var largest = f.Largest();
        return [.. TargetsOf(f).Where(u => f[u] == largest)];
    }

    /// <summary>V_0(f): the targets with no residual.</summary>
    public static ValueArray<int> VZero(ValueArray<Fraction> f) => [.. TargetsOf(f).Where(u => f[u].IsZero)];

    /// <summary>
    /// Algorithm 1: take targets by residual, largest first and earliest among equals, until one does not fit.
    /// </summary>
    public static ValueArray<int> MaxTop(RoundingProblem problem, ValueArray<Fraction> f)
    {
        var taken = new List<int>();
        var cost = Fraction.Zero;
        foreach (var u in TargetsOf(f).Where(u => f[u] > 0).OrderByDescending(u => f[u]))
        {
            cost += problem.Thresholds[u];
            if (cost > problem.Budget)
                break;
            taken.Add(u);
        }
        return [.. taken.Order()];
    }

    /// <summary>
    /// Algorithm 2: from a place on the ring of V_max(t), take targets until they cost more than R − θmax.
    /// </summary>
    /// <exception cref="SecurityGamesException">
    /// V_max(t) fits the budget, or holds a target that alone does not.
    /// </exception>
    public static Arc CycleMaxTop(RoundingProblem problem, ValueArray<Fraction> t, int start)
    {
        var ring = RingOf(problem, t);
        var taken = new List<int>();
        var cost = Fraction.Zero;
        var place = start;
        while (cost <= problem.Budget - problem.LargestThreshold)
        {
            taken.Add(ring[place]);
            cost += problem.Thresholds[ring[place]];
            place = (place + 1) % ring.Count;
        }
        return new(start, place, [.. taken]);
    }

    /// <summary>
    /// Algorithm 3: lay arcs end to end until one repeats. The arcs since its first time hold every target equally
    /// often.
    /// </summary>
    /// <exception cref="SecurityGamesException">
    /// V_max(t) fits the budget, or holds a target that alone does not.
    /// </exception>
    public static RingWalk FindT(RoundingProblem problem, ValueArray<Fraction> t)
    {
        var walked = new List<Arc>();
        var arc = CycleMaxTop(problem, t, 0);
        while (!walked.Contains(arc))
        {
            walked.Add(arc);
            arc = CycleMaxTop(problem, t, arc.Next);
        }

        var ring = VMax(t);
        var closed = walked.IndexOf(arc);
        var cycle = walked[closed..];
        return new(ring, [.. walked[..closed]], [.. cycle], cycle.Count(kept => kept.Targets.Contains(ring[0])));
    }

    /// <summary>Algorithm 4: step until no residual is left.</summary>
    public IEnumerator<RoundingStep> GetEnumerator()
    {
        for (var (f, number) = (Problem.Coverage, 1); f.Any(residual => !residual.IsZero); number++)
        {
            var step = Step(number, f);
            yield return step;
            f = step.After;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public override string ToString() => $"the construction for {Problem}";

    private static IEnumerable<int> TargetsOf(ValueArray<Fraction> f) => Enumerable.Range(0, f.Count);

    private static ValueArray<int> RingOf(RoundingProblem problem, ValueArray<Fraction> t)
    {
        var ring = VMax(t);
        if (problem.Cost(ring) > problem.Budget && ring.All(u => problem.Thresholds[u] <= problem.Budget))
            return ring;
        throw Failure.Input(
            $"Lemma 4 needs a V_max that costs more than the budget of {problem.Budget} "
                + $"while each of its targets fits, and {problem.Name(ring)} is not one"
        );
    }

    private RoundingStep Step(int number, ValueArray<Fraction> f)
    {
        var top = VMax(f);
        var taken = MaxTop(Problem, f);
        if (!top.Except(taken).Any())
        {
            var probability = new[] { f.Largest() - LargestOutside(taken), taken.Min(u => f[u]) }.Min();
            return new(Problem, number, f, [new(taken, probability)], Walk: null);
        }

        var epsilon = f.Largest() - LargestOutside(top);
        var walk = FindT(Problem, [.. TargetsOf(f).Select(u => top.Contains(u) ? epsilon : Fraction.Zero)]);
        return new(
            Problem,
            number,
            f,
            [.. walk.Cycle.Select(arc => new WeightedSet([.. arc.Targets.Order()], epsilon / walk.Laps))],
            walk
        );

        Fraction LargestOutside(ValueArray<int> set) => TargetsOf(f).Except(set).Select(u => f[u]).Largest();
    }
}
