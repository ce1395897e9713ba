using System.CommandLine;

namespace SecurityGames.Host;

internal sealed class GenerateCommand : Command
{
    private readonly Option<string?> network = Flags.Text(
        "--network",
        "FILE",
        "Draw onto this network's nodes and edges"
    );
    private readonly Option<int?> targets = Flags.Count(
        "--targets",
        "N",
        "Or onto a synthetic network of this many targets"
    );
    private readonly Option<int?> edges = Flags.Count(
        "--edge-count",
        "M",
        "The synthetic network's edges [default: 0]",
        least: 0
    );
    private readonly Option<long?> seed = Flags.Seed("The same seed gives the same game everywhere [default: 0]");
    private readonly Option<string> output = new("--out")
    {
        Required = true,
        HelpName = "FOLDER",
        Description = "Where targets.csv and edges.csv go",
    };
    private readonly EndpointFlags endpoints;

    public GenerateCommand()
        : base("generate", "Draw a random game as the paper does")
    {
        this.AddAll(network, targets, edges, seed, output);
        endpoints = new(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var (path, count, folder) = (
            parsed.GetValue(network),
            parsed.GetValue(targets),
            parsed.GetRequiredValue(output)
        );
        if (path is null == count is null || (path is not null && parsed.GetValue(edges) is not null))
            throw Failure.Input("give either --network, or --targets and perhaps --edge-count");
        Limits.Require(count ?? 0, Limits.Targets, "targets");
        Limits.Require(parsed.GetValue(edges) ?? 0, Limits.Edges, "edges");

        var game = path is null
            ? RandomGames.Create(count!.Value, parsed.GetValue(edges) ?? 0, parsed.GetValue(seed) ?? 0)
            : RandomGames.On(
                GameFile
                    .ReadNetwork(path, endpoints.Read(parsed) with { EdgeWeight = 1, WeightColumn = "none" })
                    .OrThrow(),
                parsed.GetValue(seed) ?? 0
            );

        // An isolated game gets an empty edges.csv too, so that none from an earlier game is left beside it.
        string[] files = [Path.Combine(folder, "targets.csv"), Path.Combine(folder, "edges.csv")];
        OutputFiles.CreateFolder(folder);
        OutputFiles.Check(files, path);
        GameFile.Write(game, files[0], files[1]).OrThrow();
        Terminal.Print(
            new Block.Paragraph(
                $"Wrote {Words.Count(game.Count, "target")} to {files[0]} and {Words.Count(game.EdgeCount, "edge")} to {files[1]}."
            )
        );
        return ExitCode.Success;
    }
}
