namespace SecurityGames.Tests;

/// <summary>
/// Known answers on data that is not ours to ship. They run where <c>SECGAMES_DATA</c> names a folder with it.
/// </summary>
public class RealNetworkTests
{
    [SkippableTheory]
    [InlineData("email-eu", false, 0.2, 8, 4.338387071)]
    [InlineData("facebook", false, 0.2, 8, 4.316719977)]
    [InlineData("enron", false, 0.2, 8, 4.290862997)]
    [InlineData("email-eu", true, 0.1, 6, 2.234537130)]
    [InlineData("facebook", true, 0.015, 9, 4.192626612)]
    [InlineData("enron", true, 0.1, 7, 2.540106609)]
    public void The_optima_are_the_known_ones(string name, bool sharing, double share, double pure, double fractional)
    {
        var game = Load(name, sharing, share);
        Assert.Equal(pure, PureSolver.Solve(game, Engine, new()).Checked().Loss);
        Close(fractional, FractionalOptimum.Solve(game, Engine, new()).OrThrow().Loss, 1e-8);
    }

    [SkippableTheory]
    [InlineData("email-eu", 0.1, 2.85)]
    [InlineData("facebook", 0.015, 5.70)]
    public void Patching_with_sharing_reaches_its_mark(string name, double share, double mark) =>
        Assert.InRange(PatchingSolver.Solve(Load(name, true, share), Engine, new()).Checked().Loss, 0, mark);

    [SkippableTheory]
    [InlineData("email-Eu-core.txt", 1_005, 16_064)]
    [InlineData("facebook_combined.txt", 4_039, 88_234)]
    [InlineData("email-Enron.txt.gz", 36_692, 183_831)]
    public void The_raw_networks_are_read_whole(string file, int nodes, int edges)
    {
        var network = GameFile.ReadNetwork(Data("networks", file), new() { EdgeWeight = 1 }).OrThrow();
        Assert.Equal((nodes, edges), (network.Targets.Count, network.EdgeCount));
    }

    private static Game Load(string name, bool sharing, double share) =>
        GameFile
            .Read(Data("games", name, "targets.csv"), sharing ? Data("games", name, "edges.csv") : null, 0)
            .OrThrow()
            .WithBudgetShare(share);

    private static string Data(params string[] parts)
    {
        var path = Path.Combine([Environment.GetEnvironmentVariable("SECGAMES_DATA") ?? "", .. parts]);
        Skip.IfNot(
            File.Exists(path),
            "set SECGAMES_DATA to a folder with the SNAP networks and the games drawn on them"
        );
        return path;
    }
}
