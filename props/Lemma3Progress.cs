// The proof of Lemma 3. Each step makes |V_max| + |V_0| grow and shrinks neither set, and once in Phase B the
// construction stays there. A case is non-trivial when it reaches Phase B.

namespace SecurityGames.Props;

public class Lemma3Progress(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void Every_step_makes_progress() =>
        ForAll(
            RoundingProblems(),
            problem => new Construction(problem).All(Grows),
            ReachesPhaseB,
            atLeast: 0.25,
            cases: 2000
        );

    [Fact]
    public void Phase_B_is_never_left() =>
        ForAll(
            RoundingProblems(),
            problem =>
                new Construction(problem)
                    .Take(problem.Ids.Count + 1)
                    .SkipWhile(step => step.Phase == Phase.A)
                    .All(step => step.Phase == Phase.B),
            ReachesPhaseB,
            atLeast: 0.25,
            cases: 2000
        );

    private static bool Grows(RoundingStep step)
    {
        var (top, zero) = (Construction.VMax(step.After), Construction.VZero(step.After));
        return top.Count + zero.Count > step.VMax.Count + step.VZero.Count
            && !step.VMax.Except(top).Any()
            && !step.VZero.Except(zero).Any();
    }
}
