#r "nuget: SecurityGames, 1.1.0"
using static SecurityGames.Prelude;

// %% [markdown]
// # 9. Sharing, the gap and certificates
//
// On a network, a guard helps next door too. A target is defended when its **power** reaches its threshold:
//
// $$\pi_u = r_u + \sum_{v \in N(u)} w_{uv} \, r_v \ge \theta_u$$

// %%
var game = Game(
    budget: 4,
    [Target("hub", 1, 9), Target("north", 6, 2), Target("east", 5, 3), Target("south", 4, 4), Target("west", 3, 1)],
    [Edge("hub", "north", 0.5), Edge("hub", "east", 0.5), Edge("hub", "south", 0.5), Edge("hub", "west", 0.5)]
);
Show(game, $"All on the hub gives the powers {Power(game, Allocate(game, 4, 0, 0, 0, 0))}.");

// %% [markdown]
// ## Rounding no longer works
//
// A fractional strategy gets credit for every sliver of help, but slivers defend nothing. Lemma 5 pushes that to
// the limit: in this bipartite game, even twice the budget does not buy the fractional loss.

// %%
var gap = BipartiteGap(beta: 2);
var fractional = OptimalFractional(gap).Loss;
var mixed = OptimalMixed(gap.WithBudget(2)).Loss;
Show($"Fractional, budget 1: {fractional:0.###}. Mixed, budget 2: {mixed:0.###}.");

// %% [markdown]
// ## Ask the attacker for a proof
//
// So $\text{OPT}_f$ can be a poor bound. For a better one, let the attacker commit to odds $q$. Against those, no
// plan does better than the best single allocation, so
//
// $$\text{OPT}_m \ge \min_r \sum_u q_u \, \alpha_u \, (1 - x_u(r))$$
//
// The best $q$ makes this an equality. It is a **certificate**: anyone can check it without trusting the solver.

// %%
var plan = OptimalMixed(game);
Show(plan, OptimalFractional(game));
Show(BarChart("The attacker's odds", "probability", game.Ids, plan.Certificate.Attack));
Show(Verify(game, plan.Certificate), Verify(game, plan.Certificate with { Bound = 4 }));

// %% [markdown]
// > **Exercise.** `BestReply(game, attack).Certificate` is the bound that any attack proves. How much does attacking
// > all five targets equally prove? Can you do better with just two?
