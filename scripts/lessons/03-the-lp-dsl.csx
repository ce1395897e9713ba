#r "nuget: SecurityGames, 1.1.0"
using static SecurityGames.Prelude;

// %% [markdown]
// # 3. Stating a linear program
//
// The fractional optimum is a linear program: choose resources $r \ge 0$ and a loss $L$ to
//
// $$
// \min L \quad \text{subject to} \quad \sum_u r_u \le R,
// \qquad \left(1 - \frac{r_u}{\theta_u}\right) \alpha_u \le L
// $$
//
// In the DSL a model is a value. Building it solves nothing, and it prints with its decisions moved to the left.

// %%
var game = Example2();
var r = Continuous("r").For(game.Targets);
var loss = Continuous("L");

var model = Minimize(loss)
    .SubjectTo("budget", Sum(r) <= game.Budget)
    .SubjectTo("loss", game.Targets, u => (1 - r[u] / u.Threshold) * u.Value <= loss);
Show(model);

// %%
var solution = Solve(model);
Show(solution);

// %% [markdown]
// ## The duals are the attacker
//
// A constraint's dual is how fast the optimum moves with its right side. For the budget, that is the worth of one
// more unit. The duals of the loss rows sum to $-1$: up to sign, they are the attacker's best odds.

// %%
Show($"One more unit of budget changes the loss by {solution.Dual("budget"):0.###}.");
Show(game.Targets.Select(u => new { Target = u.Id, Attack = -solution.Dual("loss", u) }));

// %% [markdown]
// ## Whole targets
//
// Adding constraints makes a new model and leaves the old one alone. With a yes-or-no decision for each target, the
// same program finds the best fixed allocation.

// %%
var defended = Boolean("x").For(game.Targets);
var allOrNothing = model.SubjectTo("whole", game.Targets, u => r[u] == u.Threshold * defended[u]);
Show($"Fractional: {Solve(model).Objective:0.###}. All or nothing: {Solve(allOrNothing).Objective:0.###}.");

// %% [markdown]
// > **Exercise.** Add a constraint that $c$ gets at least 1. Predict the new loss from the water level, then solve.
