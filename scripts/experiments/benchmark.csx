#load "datasets.csx"
#load "baseline.csx"
using System.Threading;
using SecurityGames;
using static SecurityGames.Prelude;

// %% [markdown]
// # Benchmark
//
// Run it with `secgames run --optimize`, or the baseline is compiled for debugging and the ratios flatter us.
//
// ## Against the baseline
//
// Both run in this process on the same game. A ratio is the baseline's figure over ours. Times are medians of five,
// but for the baseline's slow runs. Ours include the lower bound, which the baseline does not compute.
// Memory is the peak rise in the working set.

// %%
(double Loss, double Seconds, double Megabytes) Watch(Func<double> solve)
{
    var start = SettledMegabytes();
    var peak = 0.0;
    using var watcher = new Timer(_ => peak = Math.Max(peak, Environment.WorkingSet / 1e6), null, 0, 5);
    var (loss, seconds) = Timed(solve);
    return (loss, Math.Max(0.001, seconds), Math.Max(1, Math.Max(peak, Environment.WorkingSet / 1e6) - start));
}

double SettledMegabytes()
{
    GC.Collect();
    GC.WaitForPendingFinalizers();
    GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    return Environment.WorkingSet / 1e6;
}

object Race(string name, Game game, bool rounding)
{
    var ours = Enumerable
        .Range(0, 5)
        .Select(_ => Watch(() => (rounding ? Rounding(game) : Patching(game)).Loss))
        .ToList();
    var seconds = ours.Select(run => run.Seconds).Order().ElementAt(ours.Count / 2);
    var megabytes = ours.Max(run => run.Megabytes);
    var baseline = new Baseline(game).Tuned(rounding);
    var runs = Enumerable
        .Range(0, game.Targets.Count < 2000 ? 5 : 1)
        .Select(_ => Watch(() => rounding ? baseline.Rounding() : baseline.Patching(30)))
        .OrderBy(run => run.Seconds)
        .ToList();
    var theirs = runs[runs.Count / 2];
    return new
    {
        Game = name,
        Method = rounding ? "rounding" : "Patching(30)",
        Seconds = seconds,
        BaselineSeconds = theirs.Seconds,
        TimeRatio = Math.Round(theirs.Seconds / seconds, 1),
        MemoryRatio = Math.Round(theirs.Megabytes / megabytes, 1),
        ours[0].Loss,
        LossRatio = Math.Round(theirs.Loss / ours[0].Loss, 4),
    };
}

int[] raceSizes = small ? [100] : [3_669, 36_692];
Show(
    (object[])
        [
            .. datasets[..(small ? 1 : 2)]
                .SelectMany(dataset =>
                    seeds.Select(seed => Race($"{Label(dataset)}, seed {seed}", Sharing(dataset, seed), false))
                ),
            .. raceSizes.SelectMany(n =>
                new[] { false, true }.Select(rounding => Race($"isolated, {n:N0}", RandomGame(n, seed: 1), rounding))
            ),
        ]
);

// %% [markdown]
// ## The whole command, and its growth
//
// Each run is a new process that reads a CSV file, solves and prints. Growth is from the size before, a tenth of this.

// %%
// Watching memory takes some of the second core, so runs that are only timed go without.
(double Seconds, double Megabytes) Command(bool watchMemory, params string[] arguments)
{
    var tool = Path.Combine(AppContext.BaseDirectory, "secgames.dll");
    var clock = Stopwatch.StartNew();
    var peak = 0L;
    using var process = Process.Start(
        new ProcessStartInfo("dotnet", [tool, .. arguments]) { RedirectStandardOutput = true }
    );
    var output = process.StandardOutput.ReadToEndAsync();
    while (watchMemory && !process.WaitForExit(20))
    {
        process.Refresh();
        try
        {
            peak = Math.Max(peak, process.PeakWorkingSet64);
        }
        catch (InvalidOperationException)
        {
            break;
        }
    }
    process.WaitForExit();
    return process.ExitCode == 0
        ? (Math.Round(clock.Elapsed.TotalSeconds, 2), Math.Round(peak / 1e6))
        : throw new InvalidOperationException($"secgames {arguments[0]} failed");
}

var scratch = Directory.CreateTempSubdirectory().FullName;
int[] sizes = small ? [400] : [26_211, 262_111, 2_621_110];

string FileFor(int n) => Path.Combine(scratch, $"{n}.csv");

foreach (var n in sizes)
    WriteGame(RandomGame(n, seed: 1), FileFor(n));

Show(
    new[] { "patching", "rounding", "comb", "auto" }
        .SelectMany(method =>
        {
            var runs = sizes
                .Select(n =>
                    Command(watchMemory: true, "solve", FileFor(n), "--budget-share", "0.2", "--method", method)
                )
                .ToList();
            return runs.Select(
                (run, i) =>
                    new
                    {
                        Method = method,
                        Targets = sizes[i],
                        run.Seconds,
                        MB = run.Megabytes,
                        Growth = i > 0 ? $"×{run.Seconds / runs[i - 1].Seconds:0.0}" : "",
                    }
            );
        })
        .ToList()
);
Show($"Reading {sizes[^1]:N0} targets: {Timed(() => ReadGame(FileFor(sizes[^1]), budget: 1)).Seconds} s.");
Directory.Delete(scratch, recursive: true);

// %% [markdown]
// ## Start-up, and native memory

// %%
var sites = BesideScript("../examples/harbour/sites.csv");
var links = BesideScript("../examples/harbour/links.csv");

double Median(params string[] arguments) =>
    Enumerable
        .Range(0, small ? 1 : 9)
        .Select(_ => Command(watchMemory: false, arguments).Seconds)
        .Order()
        .ElementAt(small ? 0 : 4);

Show($"The README's example: {Median("solve", sites, "--edges", links, "--budget", "30")} s.");
Show($"Lesson 1, cached: {Median("run", BesideScript("../lessons/01-why-randomise.csx"))} s.");

// Each solve uses the covering LP, ProbLP and SCIP. A leak would show as a steady rise.
var little = RandomGame(9, 12, seed: 1);
Show(
    Enumerable
        .Range(1, 4)
        .Select(batch =>
        {
            for (var i = 0; i < (small ? 2 : 500); i++)
                OptimalMixed(little);
            return new { Solves = batch * (small ? 2 : 500), MB = Math.Round(SettledMegabytes()) };
        })
        .ToList()
);
