#r "nuget: SecurityGames, 1.1.0"
using static SecurityGames.Prelude;

// %% [markdown]
// # 1. The game, and why randomise
//
// A defender spreads a budget $R$ over some targets. Target $u$ has a **value** $\alpha_u$, which is lost if an
// attack on it succeeds, and a **threshold** $\theta_u$, the resource that stops one. The attacker knows what the
// defender plans, and strikes where it hurts most.

// %%
var game = Game(
    budget: 2,
    Target("bank", value: 3, threshold: 1),
    Target("museum", value: 3, threshold: 1),
    Target("station", value: 3, threshold: 1),
    Target("kiosk", value: 1, threshold: 1)
);
Show(game);

// %% [markdown]
// ## A fixed allocation is easy to beat
//
// Two guards cannot stand at three doors. Whichever is left open, the attacker walks through it.

// %%
var skipStation = Allocate(game, 1, 1, 0, 0);
Show($"Guarding the bank and the museum loses {Loss(game, skipStation)}.");

// %% [markdown]
// ## Odds are not
//
// Now draw the allocation at random each night. The attacker learns the odds, but not tonight's draw. If $u$ is
// defended with probability $x_u$, the defender expects to lose
//
// $$L = \max_u \; (1 - x_u) \, \alpha_u$$

// %%
var rota = Mix(
    game,
    (1.0 / 3, skipStation),
    (1.0 / 3, Allocate(game, 1, 0, 1, 0)),
    (1.0 / 3, Allocate(game, 0, 1, 1, 0))
);
Show(BarChart("Expected loss under the rota", "loss", game.Ids, Losses(game, rota)));

// %% [markdown]
// The same two guards now lose a third as much, and no target is better to attack than another. The solver agrees
// that nothing beats it.

// %%
Show(OptimalPure(game), OptimalMixed(game));

// %% [markdown]
// > **Exercise.** Raise the kiosk's value to 2. Should it ever be guarded now? Work out the odds that make all four
// > targets equally attractive, then compare with `OptimalMixed`.
