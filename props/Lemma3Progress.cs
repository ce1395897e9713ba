// The proof of Lemma 3. Each step makes |V_max| + |V_0| grow and shrinks neither set, and once in Phase B the
// construction stays there. A case is non-trivial when it reaches Phase B.

namespace SecurityGames.Props;

[Seeded(cases: 1000, leastShare: 0.25)]
public class Lemma3Progress
{
    [Property]
    public Property Every_step_makes_progress(RoundingProblem problem)
    {
        var steps = Steps(problem);
        return steps.All(MakesProgress).NonTrivialWhen(ReachPhaseB(steps)).Classify(problem);
    }

    [Property]
    public Property Phase_B_is_never_left(RoundingProblem problem)
    {
        var steps = Steps(problem);
        var afterPhaseA = steps.SkipWhile(step => step.Phase == Phase.A);
        return afterPhaseA.All(step => step.Phase == Phase.B).NonTrivialWhen(ReachPhaseB(steps)).Classify(problem);
    }

    private static bool MakesProgress(RoundingStep step)
    {
        var top = Construction.VMax(step.After);
        var zero = Construction.VZero(step.After);
        var neitherShrinks = step.VMax.All(top.Contains) && step.VZero.All(zero.Contains);
        return neitherShrinks && top.Count + zero.Count > step.VMax.Count + step.VZero.Count;
    }
}
