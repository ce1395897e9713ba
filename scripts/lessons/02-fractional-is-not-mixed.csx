#r "nuget: SecurityGames, 1.1.0"
using static SecurityGames.Prelude;

// %% [markdown]
// # 2. Fractional is not mixed
//
// There are exponentially many allocations to randomise over, so a shortcut is tempting: pretend that half a
// threshold stops half an attack. That gives the **fractional** loss
//
// $$L_f = \max_u \left(1 - \min\left(1, \frac{r_u}{\theta_u}\right)\right) \alpha_u$$
//
// To minimise it, lower one level $L$ over all the targets, like water, until the budget runs out.

// %%
var game = Example2();
Show(game, ExactFractional(game));

// %% [markdown]
// ## No odds deliver it
//
// The shortcut defends $a$ and $b$ each $5/8$ of the time. But together they cost 6 and the budget is 4, so no
// allocation defends both, and their probabilities cannot sum to more than 1.

// %%
Show(OptimalPure(game), OptimalMixed(game), OptimalFractional(game));

// %% [markdown]
// The order is always the same: $\text{OPT}_p \ge \text{OPT}_m \ge \text{OPT}_f$. A fixed allocation is one kind of
// mix, and the average of a mix's allocations is a fractional strategy that does at least as well.
//
// The mixed optimum falls in steps, each time a new set of targets becomes affordable.

// %%
var games = Enumerable.Range(0, 141).Select(step => game.WithBudget(step / 20.0)).ToList();
Show(
    Chart(
        "Three optima against the budget",
        "budget",
        "loss",
        Line("mixed", games, g => g.Budget, g => OptimalMixed(g).Loss),
        Dashed("pure", games, g => g.Budget, g => OptimalPure(g).Loss),
        Dashed("fractional", games, g => g.Budget, g => OptimalFractional(g).Loss)
    )
);

// %% [markdown]
// > **Exercise.** Give all three targets the threshold 2. At which budgets do the mixed and fractional optima meet?
