#r "nuget: SecurityGames, 1.1.0"
using static SecurityGames.Prelude;

// %% [markdown]
// # 6. Phase B, and the whole proof
//
// Phase A is stuck once $V_{\max}$ costs more than $R$: any one allocation would break the tie at the top. Phase B
// lowers all of $V_{\max}$ together, with several allocations.
//
// Seat $V_{\max}$ in a ring. Walk round it, and close an **arc** as soon as it costs more than $R - \theta_{\max}$;
// it then costs at most $R$. An arc depends only on where it starts, so sooner or later one repeats. The arcs since
// its first appearance go round a whole number $c$ of times, and so defend every target exactly $c$ times.
//
// To lower the top by $\epsilon$, give each of them probability $\epsilon / c$. Steps 3 and 4 show it.

// %%
var construction = RoundingSteps(
    thresholds: [2, 3, 1, 2, 3, 2],
    budget: 7,
    coverage: [Frac(1, 2), Frac(1, 3), Frac(1, 3), Frac(1, 4), Frac(1, 4), Frac(1, 6)]
);
Show(construction);

// %% [markdown]
// ## Why the probabilities fit in 1
//
// If Phase B is reached, every allocation $r$ that was used spends more than $R - \theta_{\max}$. Count the expected
// spending by allocation, and again by target:
//
// $$(R - \theta_{\max}) \sum_r p(r) \;<\; \sum_r p(r) \, \|r\| \;=\; \sum_u f_u \theta_u \;\le\; R - \theta_{\max}$$
//
// So $\sum p < 1$, and the empty allocation takes the rest.

// %%
var mix = construction.Mix;
Show($"Σp = {1 - mix.Idle}, and the coverage is {mix.Coverage}.");

// %% [markdown]
// ## Theorem 2
//
// Round the best fractional coverage that $R - \theta_{\max}$ buys, and the hard optimum is caught between two easy
// ones:
//
// $$\text{OPT}_f(R) \le \text{OPT}_m(R) \le \text{OPT}_f(R - \theta_{\max})$$

// %%
int[] sizes = [30, 300, 3000];
var plans = sizes.Select(n => Rounding(RandomGame(n)));
Show(
    plans.Select(plan => new
    {
        Targets = plan.Game.Targets.Count,
        plan.LowerBound,
        Rounded = plan.Loss,
        Strategies = plan.Support,
    })
);

// %% [markdown]
// > **Exercise.** In step 4 one arc is discarded. Which targets would be over-served if it were kept?
