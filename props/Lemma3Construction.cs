// Lemma 3. If Σ f·θ ≤ R − θmax, Algorithm 4 gives x(D, p) = f exactly, with Σp ≤ 1 before the empty strategy is
// added, every strategy within R, and at most n² strategies. A case is non-trivial when it reaches Phase B.

namespace SecurityGames.Props;

[Seeded(cases: 1000, leastShare: 0.25)]
public class Lemma3Construction
{
    [Property]
    public Property The_construction_realises_f(RoundingProblem problem)
    {
        var n = problem.Ids.Count;
        var steps = Steps(problem);
        if (steps.Count > n)
            return false.Label("at most n steps");

        var mix = new Construction(problem).Mix;
        return Realises(mix, problem)
            .And((mix.Strategies.Count <= n * n).Label("at most n² strategies"))
            .NonTrivialWhen(ReachPhaseB(steps))
            .Classify(problem);
    }
}
