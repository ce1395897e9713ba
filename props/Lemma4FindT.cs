// Lemma 4. The strategies T of FindT (a) defend only targets of V_max, (b) each spend more than R − θmax and at
// most R, (c) defend every target of V_max the same number c of times, and (d) number at most |V_max|. A case is
// non-trivial when it reaches Phase B.

namespace SecurityGames.Props;

public class Lemma4FindT(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void Conditions_a_to_d_hold() =>
        ForAll(
            RoundingProblems(),
            problem =>
                new Construction(problem)
                    .Take(problem.Ids.Count)
                    .All(step => step.Walk is null || Conditions(problem, step.VMax, step.Walk)),
            ReachesPhaseB,
            atLeast: 0.25,
            cases: 2000
        );

    private static bool Conditions(RoundingProblem problem, ValueArray<int> top, RingWalk walk) =>
        walk.Cycle.All(r => r.Targets.All(top.Contains))
        && walk.Cycle.All(r =>
            Cost(problem, r.Targets) > problem.Budget - problem.Thresholds.Where(theta => theta <= problem.Budget).Max()
            && Cost(problem, r.Targets) <= problem.Budget
        )
        && walk.Laps > 0
        && top.All(u => walk.Cycle.Count(r => r.Targets.Contains(u)) == walk.Laps)
        && walk.Cycle.Count <= top.Count;
}
