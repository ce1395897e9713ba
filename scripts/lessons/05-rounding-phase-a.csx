#r "nuget: SecurityGames, 1.1.0"
using static SecurityGames.Prelude;

// %% [markdown]
// # 5. Rounding, Phase A
//
// Fractional coverage $f$ cannot always be delivered. But hold back one largest threshold, and it can:
//
// $$\sum_u f_u \theta_u \le R - \theta_{\max}$$
//
// is enough for some mix to defend every $u$ with probability exactly $f_u$. That is Lemma 3, and its proof is an
// algorithm.
//
// Keep a **residual**: the probability that each target is still owed. Call the targets that are owed most
// $V_{\max}$, and those that are owed nothing $V_0$. Then repeat:
//
// 1. Take targets, most owed first, until one does not fit the budget. This set is **MaxTop**.
// 2. Give that allocation probability until either its top residual falls to the best one left outside, or one of
//    its residuals reaches 0.
//
// Step through it with the buttons or the arrow keys.

// %%
var construction = RoundingSteps(
    thresholds: [2, 3, 2, 1],
    budget: 6,
    coverage: [Frac(2, 3), Frac(1, 6), Frac(1, 2), Frac(1, 12)]
);
Show(construction);

// %% [markdown]
// ## Why it ends
//
// Each step stops at the moment that a target joins $V_{\max}$ or $V_0$, and no target ever leaves either. So the
// count $|V_{\max}| + |V_0|$ keeps rising, and there are at most $n$ steps.

// %%
Show(
    construction.Select(step => new
    {
        Step = step.Number,
        V_max = step.VMax.Count,
        V_0 = step.VZero.Count,
        Probability = step.Added[0].Probability,
    })
);

// %% [markdown]
// The most-owed target is in every allocation, so the probabilities add up to its $f_u$, which is at most 1.
//
// > **Exercise.** Change the coverage until $V_{\max}$ no longer fits the budget. What would go wrong if MaxTop
// > were given any probability then?
