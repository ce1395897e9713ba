#r "nuget: SecurityGames, 1.1.0"
using static SecurityGames.Prelude;

// %% [markdown]
// # 10. Composing a solver of your own
//
// Two functions make a complete solver. `BestAttack` finds the attacker's best odds against the allocations that
// you have. `BestReply` finds your best allocation against those odds, and the lower bound that it proves. Let them
// take turns, and the loss and the bound close in on $\text{OPT}_m$ from both sides.

// %%
var game = RandomGame(targets: 20, edges: 30, seed: 3);
var pool = new[] { OptimalPure(game).Strategy.Strategies[0] }.ToList();
var history = new List<(int Round, double Loss, double Bound)>();

var reply = BestReply(game, BestAttack(game, pool));
while (true)
{
    var loss = Loss(game, ProbLP(game, pool));
    history.Add((history.Count + 1, loss, reply.Certificate.Bound));
    if (loss - reply.Certificate.Bound < 1e-6)
        break;
    pool.Add(reply.Strategy);
    reply = BestReply(game, BestAttack(game, pool));
}

Show(
    Chart(
        "Closing the gap",
        "round",
        "loss",
        Line("best mix so far", history, h => h.Round, h => h.Loss),
        Line("bound from this attack", history, h => h.Round, h => h.Bound)
    )
);

// %% [markdown]
// This is column generation. The loss never rises, but the bound jumps about, because each attack is tuned to one
// pool.
//
// ## Make it a plan
//
// `PlanOf` recomputes the loss of any mix and verifies your certificate, so your result can stand beside the
// library's. You can also hand your allocations to another solver as its `start`.

// %%
var mine = PlanOf(game, ProbLP(game, pool), reply.Certificate);
Show(mine, OptimalMixed(game), Auto(game, support: 4, start: pool));

// %% [markdown]
// > **Exercise.** Reply to the average of all the attacks so far, and to the latest only when that brings nothing
// > new. Does it take fewer rounds?
