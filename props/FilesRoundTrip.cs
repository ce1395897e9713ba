// Writing a game or a plan and reading it back gives the same value, whatever its ids and its units.

namespace SecurityGames.Props;

[Seeded(cases: 180)]
public class FilesRoundTrip
{
    public static Arbitrary<Game> AwkwardGames()
    {
        var id = Gen.Choose(1, 4).SelectMany(length => AwkwardText.Piece.ArrayOf(length)).Select(string.Concat);
        var games =
            from game in Generators.Games().Generator
            from ids in id.ArrayOf(game.Targets.Count)
            from valueFactor in Gen.Elements(1, 1.001, 1e-7 / 3, 1e21)
            where ids.Distinct().Count() == ids.Length && !ids.Any(string.IsNullOrWhiteSpace)
            select Renamed(Scaled(game, valueFactor, resourceFactor: 1), ids);
        return games.ToArbitrary();
    }

    [Property(Arbitrary = [typeof(FilesRoundTrip)])]
    public Property A_game_comes_back(Game game)
    {
        using var folder = new ScratchFolder();
        var targets = folder.PathOf("targets");
        var edges = folder.PathOf("edges");
        GameFile.Write(game, targets, edges).ThrowIfFail();
        var read = GameFile.Read(targets, edges, game.Budget).ThrowIfFail();
        return read.Equals(game)
            .Label(string.Join(", ", game.Targets))
            .NonTrivialWhen(game.EdgeCount > 0)
            .Classify(game);
    }

    private static Game Renamed(Game game, string[] ids)
    {
        var targets = game.Targets.Select(u => u with { Id = NewId(u.Id) });
        var edges = game.Edges.Select(edge => new Edge(NewId(edge.Source), NewId(edge.Target), edge.Weight));
        return Prelude.Game(game.Budget, targets, edges);

        string NewId(string old) => ids[game.IndexOf(old)];
    }

    [Seeded(cases: 80)]
    public class APlan
    {
        private static readonly GameSolver[] ForSharing = [ExactSolver.Solve];
        private static readonly GameSolver[] ForIsolated =
        [
            ExactSolver.Solve,
            RoundingSolver.Solve,
            RoundingSolver.SolveBestMix,
            CombSolver.Solve,
        ];

        [Property(Arbitrary = [typeof(FilesRoundTrip)])]
        public Property Comes_back_and_passes_its_check(Game game)
        {
            var solvers = game.IsIsolated ? ForIsolated : ForSharing;
            return solvers
                .All(solver => ComesBackVerified(Solve(solver, game)))
                .Label(string.Join(", ", game.Targets))
                .NonTrivialWhen(HasLoss(game))
                .Classify(game);
        }

        private static bool ComesBackVerified(Plan plan)
        {
            using var folder = new ScratchFolder();
            var path = folder.PathOf("plan.json");
            PlanFile.Write(plan, path).ThrowIfFail();
            var read = PlanFile.Read(path).ThrowIfFail();
            var findings = PlanFile.Check(path).ThrowIfFail().Findings;
            return read == plan && findings.All(finding => finding.Outcome == CheckOutcome.Verified);
        }
    }
}
