// Lemma 4. The strategies T of FindT (a) defend only targets of V_max, (b) each spend more than R − θmax and at most
// R, (c) defend every target of V_max the same number c of times, and (d) number at most |V_max|. A case is
// non-trivial when it reaches Phase B.

namespace SecurityGames.Props;

[Seeded(cases: 1000, leastShare: 0.25)]
public class Lemma4FindT
{
    [Property]
    public Property Conditions_a_to_d_hold(RoundingProblem problem)
    {
        var steps = Steps(problem);
        return steps
            .All(step => step.Walk is null || Conditions(problem, step.VMax, step.Walk))
            .NonTrivialWhen(ReachPhaseB(steps))
            .Classify(problem);
    }

    private static bool Conditions(RoundingProblem problem, ValueArray<int> top, RingWalk walk)
    {
        var thetaMax = problem.Thresholds.Where(theta => theta <= problem.Budget).Max();
        var costs = walk.Cycle.Select(r => Cost(problem, r.Targets));

        var a = walk.Cycle.All(r => r.Targets.All(top.Contains));
        var b = costs.All(cost => cost > problem.Budget - thetaMax && cost <= problem.Budget);
        var c = walk.Laps > 0 && top.All(u => TimesDefended(u) == walk.Laps);
        var d = walk.Cycle.Count <= top.Count;
        return a && b && c && d;

        int TimesDefended(int u) => walk.Cycle.Count(r => r.Targets.Contains(u));
    }
}
