using LanguageExt;

namespace SecurityGames.Lp;

/// <summary>Explains why a model has no solution.</summary>
public static class Infeasibility
{
    /// <summary>
    /// Constraints that cannot all hold within the decisions' bounds, although any fewer of them can. None, if the
    /// model is feasible. It drops runs of constraints for as long as the rest stay infeasible, and halves the runs
    /// down to one.
    /// </summary>
    public static Fin<ValueArray<Constraint>> Conflict(Model model, ILpEngine engine) =>
        Failure.Catch<ValueArray<Constraint>>(() =>
        {
            using var solver = engine.Open(new());
            var kept = model.Constraints.ToList();
            if (!IsInfeasible(kept))
                return [];
            if (
                model.Decisions.FirstOrDefault(decision =>
                    model.BoundsOf(decision).Lower > model.BoundsOf(decision).Upper
                ) is
                { } empty
            )
                throw Failure.Input(
                    $"no constraint is at fault: the lower bound of {Words.Quote(empty.Name)} is above its upper"
                );

            for (var run = (kept.Count + 1) / 2; run > 0; run /= 2)
            {
                for (var start = 0; start < kept.Count; )
                {
                    List<Constraint> others = [.. kept.Take(start), .. kept.Skip(start + run)];
                    if (IsInfeasible(others))
                        kept = others;
                    else
                        start += run;
                }
            }

            return [.. kept];

            bool IsInfeasible(List<Constraint> constraints) =>
                solver.Solve(model.Only(constraints)) switch
                {
                    Solution.Failed failed => throw Failure.Solver(failed.Reason),
                    var solution => solution is Solution.Infeasible,
                };
        });
}
