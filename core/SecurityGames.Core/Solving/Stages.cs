namespace SecurityGames;

/// <summary>Ways to make one stage of several.</summary>
internal static class Stages
{
    /// <summary>One after another, until the plan is proven optimal or the solver is stopped.</summary>
    public static Stage InTurn(Workbench bench, params IEnumerable<Stage> stages) =>
        start => stages.Aggregate(start, (best, stage) => best.IsProven || bench.IsStopped ? best : stage(best));

    /// <summary>All from the same start, on as many cores as there are. They must not share a bench.</summary>
    public static Stage AtOnce(params Stage[] stages) =>
        start => Parallelism.Map(stages.Length, i => stages[i](start)).Aggregate(start, (all, one) => all.Joined(one));

    /// <summary>A stage on what is left of the game once the bound so far has set targets and lenders aside.</summary>
    public static Stage Reduced(Workbench bench, Func<Game, Stage> stageFor) =>
        best =>
        {
            if (Reduction.TargetsAbove(bench.Game, best.Bound).Length == 0)
                return best;
            var reduction = new Reduction(bench.Game, best.Bound);
            if (bench.IsStopped)
                return best;

            var before = Lower(reduction, best);
            return Lift(reduction, best, before, stageFor(reduction.Game)(before));
        };

    private static BestSoFar Lower(Reduction reduction, BestSoFar best) =>
        new(reduction.Lower(best.Pure), reduction.Lower(best.Plan), reduction.Lower(best.Certificate))
        {
            Source = best.Source,
            Pool = [.. best.Pool.Select(reduction.Lower)],
            Widest = reduction.Lower(best.Widest),
        };

    private static BestSoFar Lift(Reduction reduction, BestSoFar whole, BestSoFar before, BestSoFar after)
    {
        var lifted = whole with
        {
            Plan = after.Plan.Loss < whole.Plan.Loss ? reduction.Lift(after.Plan) : whole.Plan,
            Widest = after.Widest.Loss < whole.Widest.Loss ? reduction.Lift(after.Widest) : whole.Widest,
            Certificate = after.Bound > before.Bound ? reduction.Lift(after.Certificate) : whole.Certificate,
            Source = after.Source,
        };
        return whole.Joined(lifted) with { Pool = [.. after.Pool.Select(reduction.Lift)] };
    }
}
