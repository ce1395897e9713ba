namespace SecurityGames.Tests;

public class SearchTests : Scratch
{
    [Fact]
    public void A_large_game_in_which_few_targets_matter_is_proven()
    {
        // Example 2, whose OPT_m is 1, among a thousand targets that are worth too little to be the worst.
        var crowd = Enumerable.Range(0, 1000).Select(u => new Target($"t{u}", 0.5, 1)).ToList();
        var chain = crowd.Zip(crowd.Skip(1), (u, v) => new Edge(u.Id, v.Id, 0.5));
        var game = Prelude.Game(4, [.. Instances.Example2().Targets, .. crowd], chain);

        var plan = AutoSolver.Solve(game, Engine, new()).Checked();
        Close(1, plan.Loss);
        Assert.True(plan.IsOptimal);
        Assert.True(Verification.Of(game, plan.Certificate, Engine).OrThrow().Holds);
    }

    [Fact]
    public void A_gap_that_only_the_support_leaves_is_explained()
    {
        // Three equal targets and resource for one: OPT_m = 2/3 needs all three strategies.
        var plan = AutoSolver.Solve(GameOf(1, (1, 1), (1, 1), (1, 1)), Engine, new() { Support = 2 }).Checked();
        Assert.Contains(
            "More strategies would close the gap: a plan with 3 strategies reaches the lower bound.",
            plan.Provenance.Notes
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(double.NaN)]
    public void An_effort_must_be_positive(double effort) =>
        Assert.Contains(
            "the effort is",
            ErrorOf(AutoSolver.Solve(Harbour, Engine, new() { Effort = effort })),
            StringComparison.Ordinal
        );

    [Fact]
    public void The_plan_does_not_depend_on_the_number_of_cores()
    {
        Secgames("generate", "--targets", "120", "--edge-count", "200", "--out", "game").Succeeded();
        Assert.Equal(PlanWith(cores: 1), PlanWith(cores: 8));

        string PlanWith(int cores)
        {
            Variables["DOTNET_PROCESSOR_COUNT"] = $"{cores}";
            string[] game = ["game/targets.csv", "--edges", "game/edges.csv", "--budget-share", "0.1"];
            Secgames(["solve", .. game, "--effort", "0.06", "--out", "plan.json"]).Succeeded();
            return File.ReadAllText(At("plan.json"));
        }
    }

    [Fact]
    public void A_time_limit_is_not_kept_by_the_thread_pool()
    {
        using var stop = new CancellationTokenSource();
        using var rung = new ManualResetEventSlim();
        var onPool = true;
        using var listening = stop.Token.Register(() =>
        {
            onPool = Thread.CurrentThread.IsThreadPoolThread;
            rung.Set();
        });
        using var deadline = Deadline.Set(stop, timeLimit: 0.01);
        rung.Wait();
        Assert.False(onPool);
    }
}
