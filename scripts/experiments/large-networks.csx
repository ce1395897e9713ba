#load "datasets.csx"
using SecurityGames;
using static SecurityGames.Prelude;

// %% [markdown]
// # Auto with sharing, on networks of all six sizes
//
// `auto` with 30 strategies and a limit of ten minutes, on one draw each. It runs Patching beside its own search, and
// returns the better. Where it is stopped, the result depends on the machine.

// %%
Show(
    datasets[small ? 3..4 : ..]
        .Select(dataset =>
        {
            var game = Sharing(dataset, seeds[0]);
            var (plan, seconds) = Timed(() => Auto(game, timeLimit: small ? 2 : 600));
            return new
            {
                Dataset = Label(dataset),
                Targets = game.Targets.Count,
                Edges = game.EdgeCount,
                BestFixed = plan.PureLoss,
                plan.Loss,
                plan.LowerBound,
                Seconds = seconds,
                Stopped = plan.Provenance.StoppedEarly,
            };
        })
        .ToList()
);
