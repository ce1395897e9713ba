using System.Text.Json;
using SecurityGames.Lp;

namespace SecurityGames.Tests;

/// <summary>A game with its optima from an independent solver.</summary>
public sealed record KnownGame(Game Game, double Pure, double Mixed, double Fractional);

/// <summary>Games and assertions that many tests use.</summary>
public static class Fixtures
{
    public static ILpEngine Engine => OrToolsEngine.Instance;

    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string HarbourSites => Path.Combine(Root, "scripts/examples/harbour/sites.csv");

    public static string HarbourLinks => Path.Combine(Root, "scripts/examples/harbour/links.csv");

    public static Game Harbour => GameFile.Read(HarbourSites, HarbourLinks, 40).OrThrow();

    public static IReadOnlyDictionary<string, KnownGame> Known { get; } = ReadKnownGames();

    public static TheoryData<string> KnownNames => [.. Known.Keys];

    public static Game GameOf(double budget, params (double Value, double Threshold)[] targets) =>
        GameValidation.Build(
            budget,
            [.. targets.Select((target, u) => new Target($"t{u}", target.Value, target.Threshold))],
            []
        );

    public static void Close(double expected, double actual, double relative = 1e-6) =>
        Assert.True(
            Math.Abs(expected - actual) <= (relative * Math.Abs(expected)) + 1e-12,
            $"expected {expected:R}, but got {actual:R}"
        );

    /// <summary>The edges as text, in an order that does not depend on the targets'.</summary>
    public static string Spelled(Game game, bool withWeights = true)
    {
        var edges =
            from edge in game.Edges
            let ends = string.Join(' ', new[] { edge.Source, edge.Target }.Order(StringComparer.Ordinal))
            select withWeights ? $"{ends} {Words.Exactly(edge.Weight)}" : ends;
        return string.Join(", ", edges.Order(StringComparer.Ordinal));
    }

    public static string ErrorOf<T>(LanguageExt.Fin<T> result) =>
        Assert.Throws<SecurityGamesException>(() => result.OrThrow()).Message;

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "SecurityGames.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);

    private static Dictionary<string, KnownGame> ReadKnownGames()
    {
        using var document = JsonDocument.Parse(File.ReadAllText(Path.Combine(Root, "tests/Data/small-games.json")));
        return document
            .RootElement.EnumerateArray()
            .ToDictionary(
                entry => entry.GetProperty("name").GetString()!,
                entry => new KnownGame(
                    GameValidation.Build(
                        entry.GetProperty("budget").GetDouble(),
                        [
                            .. entry
                                .GetProperty("targets")
                                .EnumerateArray()
                                .Select(t => new Target(t[0].GetString()!, t[1].GetDouble(), t[2].GetDouble())),
                        ],
                        entry
                            .GetProperty("edges")
                            .EnumerateArray()
                            .Select(e => new Edge(e[0].GetString()!, e[1].GetString()!, e[2].GetDouble()))
                    ),
                    entry.GetProperty("optPure").GetDouble(),
                    entry.GetProperty("optMixed").GetDouble(),
                    entry.GetProperty("optFractional").GetDouble()
                )
            );
    }
}
