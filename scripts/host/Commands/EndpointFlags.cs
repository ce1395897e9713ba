using System.CommandLine;

namespace SecurityGames.Host;

/// <summary>The options that say where a network file keeps the ends of its edges.</summary>
internal sealed class EndpointFlags
{
    private readonly Option<string?> source = Flags.Text(
        "--source-column",
        "NAME",
        "The header or number of the column with one end of each edge"
    );
    private readonly Option<string?> target = Flags.Text("--target-column", "NAME", "Likewise for the other end");
    private readonly Option<string?> sheet = Flags.Text(
        "--edge-sheet",
        "NAME",
        "The workbook sheet that holds the edges"
    );

    public EndpointFlags(Command command) => command.AddAll(source, target, sheet);

    public ReadOptions Read(ParseResult parsed) =>
        new()
        {
            SourceColumn = parsed.GetValue(source),
            TargetColumn = parsed.GetValue(target),
            EdgeSheet = parsed.GetValue(sheet),
            Warn = Terminal.Warn,
        };
}
