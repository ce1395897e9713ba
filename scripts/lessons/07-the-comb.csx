#r "nuget: SecurityGames, 1.1.0"
using static SecurityGames.Prelude;

// %% [markdown]
// # 7. The comb
//
// The construction can need about $n^2$ allocations. Here is a shorter road to the same guarantee.
//
// Sort the targets by threshold, largest first, and lay intervals of length $f_u$ end to end. Take a comb with teeth
// one unit apart, drop it at a random offset $s$ between 0 and 1, and defend the targets under the teeth
// $s, s + 1, s + 2, \dots$
//
// An interval of length $f_u$ is hit with probability exactly $f_u$.

// %%
var mix = ExactComb(
    thresholds: [2, 3, 1, 2, 3, 2],
    budget: 7,
    coverage: [Frac(1, 2), Frac(1, 3), Frac(1, 3), Frac(1, 4), Frac(1, 4), Frac(1, 6)]
);
Show(mix, $"Coverage: {mix.Coverage}");

// %% [markdown]
// ## Why it fits the budget
//
// The first tooth costs at most $\theta_{\max}$. Thresholds only fall along the line, so each later tooth costs at
// most the average threshold over the unit just before it. Those units do not overlap, so
//
// $$\text{cost} \le \theta_{\max} + \sum_u f_u \theta_u \le R$$
//
// The targets hit change only when a tooth crosses the end of an interval, so there are at most $n + 1$ allocations.
//
// ## Tightening it
//
// That estimate is a worst case. `Comb` raises $f$ for as long as every offset still fits.

// %%
var game = RandomGame(targets: 200, seed: 1);
Show(Rounding(game), Comb(game), OptimalFractional(game));

// %% [markdown]
// > **Exercise.** Without the sort, the coverage is still right. Find thresholds and an order for which some offset
// > breaks the budget.
