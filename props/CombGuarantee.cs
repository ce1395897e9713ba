// The comb. If Σ f·θ ≤ R − θmax, it gives x(D, p) = f exactly, with Σp ≤ 1, every strategy within R, and
// at most n + 1 strategies, the empty one included. A case is non-trivial when the targets to be covered do not all
// fit R at once.

namespace SecurityGames.Props;

public class CombGuarantee(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void The_comb_realises_f() =>
        ForAll(
            RoundingProblems(),
            problem =>
                CombSolver.Exactly(problem) is var mix
                && Realises(mix, problem)
                && mix.Strategies.Count + (mix.Idle > 0 ? 1 : 0) <= problem.Ids.Count + 1,
            problem =>
                Cost(problem, Enumerable.Range(0, problem.Ids.Count).Where(u => problem.Coverage[u] > 0))
                > problem.Budget,
            atLeast: 0.25,
            cases: 2000
        );
}
