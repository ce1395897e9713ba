// Lemma 6. One LP decides whether a set can be defended and, if so, gives a strategy that defends it. SharedMaxTop is
// the longest prefix for which it says yes.

namespace SecurityGames.Props;

[Seeded(cases: 65)]
public class Lemma6Defendable
{
    [Property(Arbitrary = [typeof(UpTo5Targets)])]
    public Property Every_set_is_decided_as_the_enumeration_does(SharingGame input)
    {
        var game = input.Game;
        var defendable = BruteForce.DefendableSets(game);
        return Subsets(game.Targets)
            .All(IsDecidedRightly)
            .NonTrivialWhen(!game.IsIsolated && HasLoss(game))
            .Classify(game);

        bool IsDecidedRightly(List<Target> set)
        {
            var isDefendable = defendable.Any(known => known.SequenceEqual(set));
            var answer = PureSolver.Defend(game, Engine, set.Select(u => u.Id)).ThrowIfFail();
            return answer.Match(Some: r => isDefendable && DefendsAll(r, set), None: () => !isDefendable);
        }

        bool DefendsAll(PureStrategy r, List<Target> set)
        {
            var status = Defence.Status(game, r);
            var statusAgrees = set.All(u => status[game.IndexOf(u.Id)]);
            return Definitions.Fits(game, r) && set.All(u => Definitions.Defends(game, r, u)) && statusAgrees;
        }
    }

    [Seeded(cases: 330)]
    public class SharedMaxTop
    {
        [Property]
        public Property Is_the_longest_defendable_prefix(AnyGame input)
        {
            var game = input.Game;
            var defendable = BruteForce.DefendableSets(game);
            var contested = game.Targets.Where(u => u.Value > 0 && u.Threshold > 0 && CanDefend([u]));
            var byValue = contested.OrderByDescending(u => u.Value).ToList();
            var longest = byValue.TakeWhile((_, last) => CanDefend(byValue.Take(last + 1)));

            var top = PatchingSolver.SharedMaxTop(game, Engine, game.Values).ThrowIfFail().Targets;
            return top.ToHashSet().SetEquals(longest.Select(u => u.Id)).NonTrivialWhen(HasLoss(game)).Classify(game);

            bool CanDefend(IEnumerable<Target> targets) => defendable.Any(set => targets.All(set.Contains));
        }
    }
}
