#r "nuget: SecurityGames, 1.1.0"
using static SecurityGames.Prelude;

// %% [markdown]
// # 4. Why the mixed optimum is hard
//
// Take any positive numbers. Make each the threshold of a target worth 1, and give the defender half their sum.
// Fractionally, every target is half defended and the loss is $1/2$.
//
// A mix can match that only if it never wastes any budget, so only if some of the numbers sum to exactly half.
// Then a coin toss between those and the rest does it.

// %%
Show(OptimalMixed(EvenPartition(3, 1, 1, 2, 2, 1)).Strategy);

// %% [markdown]
// If no such half exists, every allocation wastes something and the loss is above $1/2$. So computing
// $\text{OPT}_m$ answers the partition problem, which is NP-complete. That is Theorem 1.

// %%
double[][] lists =
[
    [3, 1, 1, 2, 2, 1],
    [2, 2, 2, 4],
    [4, 5, 6, 7, 8],
    [3, 5, 7, 9, 12],
];
Show(lists.Select(numbers => new { Numbers = numbers, OPT_m = OptimalMixed(EvenPartition(numbers)).Loss }));

// %% [markdown]
// ## Hard to be exact, easy to be close
//
// The difficulty lies in the last scrap of budget, and the more targets there are, the less that scrap matters.

// %%
double Excess(int targets, int seed)
{
    var game = RandomGame(targets, seed: seed);
    return 100 * (OptimalMixed(game).Loss / OptimalFractional(game).Loss - 1);
}

int[] sizes = [6, 8, 10, 12, 16, 20, 25, 30];
Show(
    Chart(
        "How far OPT_m is above OPT_f",
        "targets",
        "percent, mean of 8 games",
        Line("excess", sizes, n => n, n => Enumerable.Range(1, 8).Average(seed => Excess(n, seed)))
    )
);

// %% [markdown]
// > **Exercise.** For the numbers 2, 2, 2, 4, how much of the budget of 5 can an allocation really use? Derive the
// > loss of 0.6 from that.
