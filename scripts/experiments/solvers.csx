#load "datasets.csx"
using SecurityGames;
using static SecurityGames.Prelude;

// %% [markdown]
// # How good are exact and auto?
//
// ## Proving the optimum
//
// The slowest of ten draws. Networks have mean degree 3.

// %%
Game Redrawn(Game game, int seed, Func<Target, Random, Target> change)
{
    var random = new Random(seed);
    return Game(0, game.Targets.Select(target => change(target, random)).ToList()).WithBudgetShare(0.2);
}

var kinds = new (string Name, Func<int, int, Game> Draw)[]
{
    ("as in the paper", (n, seed) => RandomGame(n, seed: seed)),
    ("real values", (n, seed) =>
        Redrawn(RandomGame(n, seed: seed), seed, (u, random) => u with { Value = 1 + 8 * random.NextDouble() })
    ),
    ("heavy-tailed values", (n, seed) =>
        Redrawn(RandomGame(n, seed: seed), seed, (u, random) =>
            u with
            {
                Value = Math.Pow(1 - random.NextDouble(), -1 / 1.2),
            }
        )
    ),
    ("thresholds 7, 11, 13", (n, seed) =>
        Redrawn(RandomGame(n, seed: seed), seed, (u, random) =>
            u with
            {
                Threshold = new[] { 7, 11, 13 }[random.Next(3)],
            }
        )
    ),
};

object Prove(string name, Func<int, Game> draw)
{
    var runs = Enumerable
        .Range(1, small ? 2 : 10)
        .Select(seed => Timed(() => OptimalMixed(draw(seed), timeLimit: 60)))
        .ToList();
    return new
    {
        Game = name,
        Proven = runs.All(run => run.Result.IsOptimal),
        Seconds = runs.Max(run => run.Seconds),
    };
}

Show(
    (object[])
        [
            .. kinds.Select(kind => Prove($"isolated, {kind.Name}", seed => kind.Draw(small ? 10 : 50, seed))),
            .. (small ? [10] : new[] { 20, 40 }).Select(n =>
                Prove($"sharing, {n} targets", seed => RandomGame(n, 3 * n / 2, seed))
            ),
        ]
);

// %% [markdown]
// ## Few strategies, isolated
//
// The percent by which `auto` exceeds $\text{OPT}_f$, at its worst over the seeds; one seed for the largest games.

// %%
Show(
    kinds
        .Take(small ? 1 : 4)
        .SelectMany(kind =>
            (small ? [400] : new[] { 1_005, 4_039, 262_111 }).Select(n =>
            {
                var games = seeds.Take(n > 100_000 || small ? 1 : 3).Select(seed => kind.Draw(n, seed)).ToList();
                var runs = new[] { 5, 10, 30 }
                    .Select(d => games.Select(game => Timed(() => Auto(game, d))).ToList())
                    .ToList();
                string Worst(int i) =>
                    Rounded(
                        runs[i].Max(run => 100 * (run.Result.Loss / OptimalFractional(run.Result.Game).Loss - 1)),
                        "0.000"
                    );
                return new
                {
                    Game = kind.Name,
                    Targets = n,
                    d5 = Worst(0),
                    d10 = Worst(1),
                    d30 = Worst(2),
                    MostSeconds = runs.SelectMany(run => run).Max(run => run.Seconds),
                };
            })
        )
        .ToList()
);
