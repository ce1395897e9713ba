// More effort never gives auto a worse plan or bound, and nor does a support above the default. The games are random
// networks that are too large to be proven at once; a case is non-trivial when the lesser run left a gap.

namespace SecurityGames.Props;

[Seeded(cases: 2)]
public class MoreIsNoWorse
{
    private const double LittleEffort = 1.0 / 16;

    [Property]
    public Property More_effort(PositiveInt seed) =>
        Compare(seed.Get, less: new() { Effort = LittleEffort }, more: new() { Effort = 2 * LittleEffort });

    [Property]
    public Property More_strategies(PositiveInt seed) =>
        Compare(seed.Get, less: new() { Effort = LittleEffort }, more: new() { Effort = LittleEffort, Support = 40 });

    private static Property Compare(int seed, SolveOptions less, SolveOptions more)
    {
        var game = RandomGames.Create(targets: 100, edges: 150, seed).WithBudgetShare(0.1);
        var before = AutoSolver.Solve(game, Engine, less).ThrowIfFail();
        var after = AutoSolver.Solve(game, Engine, more).ThrowIfFail();
        return (after.Loss <= before.Loss && after.LowerBound >= before.LowerBound)
            .Label($"{before}, and then {after}")
            .NonTrivialWhen(!before.IsOptimal);
    }
}
