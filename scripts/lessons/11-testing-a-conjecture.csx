#r "nuget: SecurityGames, 1.1.0"
#r "nuget: SecurityGames.Testing, 1.1.0"
using SecurityGames;
using SecurityGames.Testing;
using static SecurityGames.Prelude;

// %% [markdown]
// # 11. Testing a conjecture with FsCheck
//
// Before you try to prove something, try to break it. `Generators` makes small, awkward games, full of ties, zeros
// and tight budgets. `BruteForce` finds their optima by trying every set of targets. `Conjecture` has FsCheck run a
// claim over them.
//
// Start with a theorem: $\text{OPT}_m \ge \text{OPT}_f$. Count the cases where the two differ, since only those test
// anything.

// %%
Show(
    Conjecture.Test(
        Generators.Games(),
        claim: game => BruteForce.MixedLoss(game) >= OptimalFractional(game).Loss - 1e-6,
        nonTrivial: game => BruteForce.MixedLoss(game) > OptimalFractional(game).Loss + 1e-6
    )
);

// %% [markdown]
// ## A false one
//
// Are they equal? When a case fails, FsCheck **shrinks** it, dropping targets and simplifying numbers for as long
// as it still fails.

// %%
bool OptimaAgree(Game game) => BruteForce.MixedLoss(game) <= OptimalFractional(game).Loss + 1e-6;

var verdict = Conjecture.Test(Generators.IsolatedGames(), OptimaAgree);
Show(verdict.Counterexample);

// %% [markdown]
// A target that costs more than the whole budget feels like cheating. Rule that out, and try again.

// %%
bool Cheats(Game game) => game.Thresholds.Max() > game.Budget;

var fairer = Conjecture.Test(Generators.IsolatedGames(), game => Cheats(game) || OptimaAgree(game));
var small = fairer.Counterexample;
Show(small);
Show(OptimalMixed(small), OptimalFractional(small));

// %% [markdown]
// Still false, and now the example shows why: budget that is left over after the last whole target is wasted.
//
// > **Exercise.** $\text{OPT}_f$ is convex in the budget. Is $\text{OPT}_m$? Is it true that an edge never makes
// > the defender worse off?
