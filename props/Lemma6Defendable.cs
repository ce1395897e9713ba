// Lemma 6. One LP decides whether a set can be defended and, if so, gives a strategy that defends it. SharedMaxTop is
// the longest prefix for which it says yes.

namespace SecurityGames.Props;

public class Lemma6Defendable(ITestOutputHelper output) : Claim(output)
{
    [Fact]
    public void Every_set_is_decided_as_the_enumeration_does() =>
        ForAll(
            SharingGames(5),
            game =>
                BruteForce.DefendableSets(game) is var sets
                && Enumerable
                    .Range(0, 1 << game.Targets.Count)
                    .Select(bits => game.Targets.Where((_, u) => (bits & (1 << u)) != 0).ToList())
                    .All(set =>
                        PureSolver
                            .Defend(game, Engine, set.Select(u => u.Id))
                            .OrThrow()
                            .Match(
                                strategy =>
                                    sets.Any(known => known.SequenceEqual(set))
                                    && set.All(u => Defence.Status(game, strategy)[game.IndexOf(u.Id)]),
                                () => !sets.Any(known => known.SequenceEqual(set))
                            )
                    ),
            game => !game.IsIsolated && HasLoss(game),
            cases: 100
        );

    [Fact]
    public void SharedMaxTop_is_the_longest_defendable_prefix() =>
        ForAll(
            Games(),
            game =>
            {
                var sets = BruteForce.DefendableSets(game);
                var order = game
                    .Targets.Where(u => u.Value > 0 && u.Threshold > 0 && sets.Any(set => set.Contains(u)))
                    .OrderByDescending(u => u.Value)
                    .ToList();
                var longest = order.TakeWhile((_, last) => sets.Any(set => order.Take(last + 1).All(set.Contains)));
                return PatchingSolver
                    .SharedMaxTop(game, Engine, game.Values)
                    .OrThrow()
                    .Targets.ToHashSet()
                    .SetEquals(longest.Select(u => u.Id));
            },
            HasLoss
        );
}
