#load "datasets.csx"
#load "families.csx"
using SecurityGames;
using static SecurityGames.Prelude;

// %% [markdown]
// # Auto on networks of a few hundred targets
//
// The proven gap in percent, with 30 strategies and the default effort, on one draw of each kind and size.

// %%
int[] sizes = small ? [9] : [100, 250, 500];
var runs = (
    from family in families.Keys
    from logNormal in new[] { false, true }
    from n in sizes
    let run = Timed(() => Auto(OfFamily(family, n, logNormal, seed: n)))
    select (Family: family, Values: logNormal ? "log-normal" : "the paper's", Gap: 100 * run.Result.Gap, run.Seconds)
).ToList();

Show(
    runs.GroupBy(run => (run.Family, run.Values))
        .Select(kind => new
        {
            kind.Key.Family,
            kind.Key.Values,
            Gaps = string.Join(", ", kind.Select(run => Rounded(run.Gap, "0.00"))),
            MostSeconds = kind.Max(run => run.Seconds),
        })
        .ToList()
);
Show($"The mean proven gap is {Rounded(runs.Average(run => run.Gap), "0.00")}%.");
