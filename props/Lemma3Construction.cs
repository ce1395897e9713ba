// Lemma 3. If Σ f·θ ≤ R − θmax, Algorithm 4 gives x(D, p) = f exactly, with Σp ≤ 1 before the empty
// strategy is added, every strategy within R, and at most n² strategies. A case is non-trivial when it reaches Phase
// B.

namespace SecurityGames.Props;

public class Lemma3Construction(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void The_construction_realises_f() =>
        ForAll(
            RoundingProblems(),
            problem =>
                new Construction(problem).Take(problem.Ids.Count + 1).Count() <= problem.Ids.Count
                && new Construction(problem).Mix is var mix
                && Realises(mix, problem)
                && mix.Strategies.Count <= problem.Ids.Count * problem.Ids.Count,
            ReachesPhaseB,
            atLeast: 0.25,
            cases: 2000
        );
}
