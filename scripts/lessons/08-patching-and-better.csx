#r "nuget: SecurityGames, 1.1.0"
using static SecurityGames.Prelude;

// %% [markdown]
// # 8. Patching, and doing better
//
// Nobody trains guards for two hundred rotas. We want a good mix of only $d$ allocations.
//
// **Patching** starts from the best fixed allocation and repeats two moves. It finds the best odds over the
// allocations that it has, which is a small LP. Then it adds an allocation for the targets that those odds serve worst.

// %%
var game = RandomGame(targets: 1000, seed: 1);
var steps = PatchingSteps(game, support: 15).ToList();
Show(steps.Take(6));

// %% [markdown]
// ## Choose the odds first
//
// Patching never revisits an allocation. Turn the problem round: fix the $d$ probabilities, and give each target a
// subset of them that sums to the coverage it needs, $1 - L / \alpha_u$. Uneven probabilities have up to $2^d$
// different sums, so every target can get almost exactly its due. `Auto` searches for such odds.

// %%
int[] supports = [2, 3, 4, 5, 6, 15];
var bound = OptimalFractional(game).Loss;
var better = supports.Select(d => Auto(game, support: d)).ToList();
Show(
    Chart(
        "Loss against the number of allocations",
        "allocations allowed",
        "loss",
        Line("Patching", steps.Skip(1), step => step.Iteration, step => step.Plan.Loss),
        Line("Auto", better, plan => plan.Provenance.SupportLimit.Value, plan => plan.Loss),
        Dashed("lower bound", supports, d => d, d => bound)
    )
);

// %%
Show(steps[4].Plan, better[3]);
Show($"Auto's five odds: {better[3].Strategy.Probabilities}");

// %% [markdown]
// > **Exercise.** A target of value 9 needs coverage $1 - L/9$. Which of Auto's five odds add up to that?
