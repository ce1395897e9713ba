// The small steps make the same strategies as Algorithm 4's whole steps, from the same walks, and at each of them the
// coverage so far plus the residual is f. A case is non-trivial when it reaches Phase B.

namespace SecurityGames.Props;

[Seeded(cases: 200)]
public class SmallStepsCompose
{
    [Property]
    public Property They_compose_to_the_whole_steps(RoundingProblem problem)
    {
        var whole = Steps(problem);
        var ends = new Construction(problem).SmallSteps.Where(small => small.Move is Move.Add or Move.Share).ToList();
        return (ends.Count == whole.Count && ends.Zip(whole, Agree).All(agree => agree))
            .NonTrivialWhen(ReachPhaseB(whole))
            .Classify(problem);
    }

    [Property]
    public Property Coverage_so_far_plus_the_residual_is_f(RoundingProblem problem) =>
        new Construction(problem)
            .SmallSteps.All(small =>
                TargetsOf(problem).All(u => small.Covered[u] + small.Residual[u] == problem.Coverage[u])
            )
            .NonTrivialWhen(ReachPhaseB(Steps(problem)));

    private static bool Agree(SmallStep end, RoundingStep step) =>
        end.Step == step.Number
        && end.Residual == step.After
        && end.Strategies.TakeLast(end.Fresh).SequenceEqual(step.Added)
        && end.Arcs.Take(end.Dropped).SequenceEqual(step.Walk?.LeadIn ?? [])
        && end.Arcs.Skip(end.Dropped).SequenceEqual(step.Walk?.Cycle ?? [])
        && end.Laps == step.Walk?.Laps;
}
