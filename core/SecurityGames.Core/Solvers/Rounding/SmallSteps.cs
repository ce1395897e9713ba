using Fractions;

namespace SecurityGames;

/// <summary>
/// Algorithms 1 to 4 once more, pausing after each thing that a reader would do by hand. It shares no steps with
/// <see cref="Construction"/>, so that each is a check on the other.
/// </summary>
internal sealed class SmallSteps(RoundingProblem problem)
{
    private Fraction Reserve => problem.Budget - problem.LargestThreshold;

    public IEnumerable<SmallStep> All()
    {
        var state = new SmallStep(problem);
        yield return Did(
            state,
            Move.Start,
            "Nothing is covered yet, so each target's residual is all of its wanted coverage."
        );

        for (var number = 1; state.Residual.Any(residual => residual > 0); number++)
        {
            var start = new SmallStep(problem)
            {
                Step = number,
                Residual = state.Residual,
                Strategies = state.Strategies,
            };
            var top = Construction.VMax(start.Residual);
            foreach (var next in problem.Cost(top) <= problem.Budget ? PhaseA(start, top) : PhaseB(start, top))
            {
                state = next;
                yield return next;
            }
        }

        var end = new SmallStep(problem) { Residual = state.Residual, Strategies = state.Strategies };
        var idle = new ExactMix(problem, end.Strategies).Idle;
        yield return Did(
            end,
            Move.Finish,
            $"Every residual is 0. The probabilities sum to {1 - idle}, and the empty allocation takes the "
                + $"other {idle}."
        );
    }

    private static SmallStep Did(SmallStep state, Move move, string explanation) =>
        state with
        {
            Move = move,
            Explanation = explanation,
        };

    private static Fraction LargestOutside(SmallStep state, ValueArray<int> set) =>
        state.Residual.Where((_, u) => !set.Contains(u)).Largest();

    /// <summary>Gives each set the probability, and takes that off the residuals of its targets.</summary>
    private static SmallStep Adding(SmallStep state, ValueArray<int>[] sets, Fraction probability) =>
        state with
        {
            Strategies = [.. state.Strategies, .. sets.Select(set => new WeightedSet([.. set.Order()], probability))],
            Fresh = sets.Length,
            Residual =
            [
                .. state.Residual.Select((owed, u) => owed - (probability * sets.Count(set => set.Contains(u)))),
            ],
        };

    private IEnumerable<SmallStep> PhaseA(SmallStep state, ValueArray<int> top)
    {
        yield return Did(
            state,
            Move.ChoosePhase,
            $"{Costing(top)}, which fits the budget of {problem.Budget}: Phase A."
        );

        var owed = state.Residual;
        var stop = "Every target that is still owed anything fits, so MaxTop ends.";
        foreach (var u in Enumerable.Range(0, owed.Count).Where(u => owed[u] > 0).OrderByDescending(u => owed[u]))
        {
            var sum = Sum(state.Taken, u);
            if (problem.Cost(state.Taken.Append(u)) > problem.Budget)
            {
                state = state with { TooDear = u };
                stop =
                    $"{problem.Ids[u]} is next, but {sum} is over {problem.Budget}. MaxTop stops here, and "
                    + "tries no other.";
                break;
            }

            state = state with { Taken = [.. state.Taken, u] };
            yield return Did(
                state,
                Move.Take,
                $"{problem.Ids[u]} is owed most of those left, {owed[u]}. It fits: {sum}."
            );
        }

        yield return Did(state, Move.Stop, stop);

        var outside = LargestOutside(state, state.Taken);
        var lead = owed.Largest() - outside;
        var least = state.Taken.Min(u => owed[u]);
        var epsilon = lead < least ? lead : least;
        state = state with { Epsilon = epsilon };
        yield return Did(
            state,
            Move.Minimum,
            $"The top can fall by {owed.Largest()} − {outside} = {lead} before it meets a target left out, and "
                + $"the least residual taken is {least}. So ε = min({lead}, {least}) = {epsilon}."
        );
        yield return Did(
            Adding(state, [state.Taken], epsilon),
            Move.Add,
            $"{problem.Name(state.Taken)} gets probability {epsilon}, which comes off the residual of each of "
                + "its targets."
        );
    }

    private IEnumerable<SmallStep> PhaseB(SmallStep state, ValueArray<int> ring)
    {
        state = state with { Ring = ring };
        yield return Did(
            state,
            Move.ChoosePhase,
            $"{Costing(ring)}, more than the budget of {problem.Budget}: Phase B seats it in a ring."
        );

        var outside = LargestOutside(state, ring);
        var epsilon = state.Residual.Largest() - outside;
        state = state with { Epsilon = epsilon };
        yield return Did(
            state,
            Move.Slice,
            $"All of V_max is to fall together, by ε = {state.Residual.Largest()} − {outside} = {epsilon}."
        );

        var place = 0;
        while (!state.Arcs.Any(arc => arc.Start == place))
        {
            foreach (var next in Walk(state, place))
            {
                state = next;
                yield return next;
            }

            place = state.Arcs[^1].Next;
        }

        var first = state.Arcs.TakeWhile(arc => arc.Start != place).Count();
        yield return Did(
            state,
            Move.Repeat,
            $"The next arc would start at {problem.Ids[ring[place]]}, as arc {first + 1} did, and repeat it. "
                + "The cycle is closed."
        );

        state = state with { Dropped = first };
        var leadIn =
            first == 0
                ? "The cycle starts with the first arc, so there is no lead-in to drop."
                : $"The lead-in of {Words.Count(first, "arc")} is dropped: it would serve some targets more "
                    + "often than others.";
        yield return Did(state, Move.DropLeadIn, leadIn);

        ValueArray<int>[] cycle = [.. state.Arcs.Skip(first).Select(arc => arc.Targets)];
        var seats = cycle.Sum(arc => arc.Count);
        var laps = seats / ring.Count;
        state = state with { Laps = laps };
        yield return Did(
            state,
            Move.CountLaps,
            $"The cycle's {cycle.Length} arcs pass {seats} seats of a ring of {ring.Count}, so the number of "
                + $"laps is c = {seats} ÷ {ring.Count} = {laps}."
        );
        yield return Did(
            Adding(state, cycle, epsilon / laps),
            Move.Share,
            $"Each arc gets probability ε ÷ c = {epsilon} ÷ {laps} = {epsilon / laps}, so each target of V_max "
                + $"gets {epsilon} in all."
        );
    }

    /// <summary>One arc, a target at a time. The last of these steps files it among the finished arcs.</summary>
    private IEnumerable<SmallStep> Walk(SmallStep state, int start)
    {
        var number = state.Arcs.Count + 1;
        for (var place = start; ; place = (place + 1) % state.Ring.Count)
        {
            var u = state.Ring[place];
            var taking = $"Arc {number} takes {problem.Ids[u]}: {Sum(state.Taken, u)}";
            state = state with { Taken = [.. state.Taken, u] };
            if (problem.Cost(state.Taken) <= Reserve)
            {
                yield return Did(state, Move.Grow, $"{taking}, not yet over R − θmax = {Reserve}.");
                continue;
            }

            var arc = new Arc(start, (place + 1) % state.Ring.Count, state.Taken);
            yield return Did(
                state with
                {
                    Arcs = [.. state.Arcs, arc],
                    Taken = [],
                },
                Move.Grow,
                $"{taking}, over R − θmax = {Reserve}, so the arc ends."
            );
            yield break;
        }
    }

    private string Costing(ValueArray<int> top) => $"V_max = {problem.Name(top)} costs {problem.Cost(top)}";

    private string Sum(ValueArray<int> taken, int next) =>
        $"{problem.Cost(taken)} + {problem.Thresholds[next]} = {problem.Cost(taken.Append(next))}";
}
