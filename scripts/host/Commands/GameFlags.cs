using System.CommandLine;

namespace SecurityGames.Host;

/// <summary>The arguments that say which files hold a game and how to read them.</summary>
internal sealed class GameFlags
{
    private readonly Argument<string> targets = new("TARGETS")
    {
        Description = "A table with the columns id, value and threshold; - for standard input",
    };
    private readonly Option<string?> edges = Flags.Text("--edges", "FILE", "The network over which neighbours share");
    private readonly Option<double?> edgeWeight = Flags.Amount(
        "--edge-weight",
        "W",
        "The weight of edges that have none"
    );
    private readonly Option<double?> unit = Flags.Amount(
        "--unit",
        "U",
        "Every amount must be a multiple of this, such as 1 for whole guards"
    );

    private readonly Option<string?> id = Flags.Text(
        "--id-column",
        "NAME",
        "The header or number of the column of ids"
    );
    private readonly Option<string?> value = Flags.Text("--value-column", "NAME", "Likewise for values");
    private readonly Option<string?> threshold = Flags.Text("--threshold-column", "NAME", "Likewise for thresholds");
    private readonly Option<string?> sheet = Flags.Text("--sheet", "NAME", "The workbook sheet that holds the targets");
    private readonly Option<string?> mark = Flags.Choice(
        "--decimal",
        "The decimal mark, where a file leaves it open",
        "point",
        "comma"
    );
    private readonly Option<string?> weight = Flags.Text(
        "--weight-column",
        "NAME",
        "The header or number of the column of weights; none to ignore it"
    );
    private readonly EndpointFlags endpoints;

    public GameFlags(Command command)
    {
        command.Add(targets);
        command.AddAll(edges, edgeWeight, unit, id, value, threshold, sheet, mark, weight);
        endpoints = new(command);
    }

    public string?[] Paths(ParseResult parsed) => [parsed.GetValue(targets), parsed.GetValue(edges)];

    /// <summary>The game, with a budget of 0.</summary>
    public Game Load(ParseResult parsed)
    {
        if (parsed.GetValue(edges) is null && parsed.GetValue(edgeWeight) is not null)
            throw Failure.Input("--edge-weight needs --edges");
        return GameFile
            .Load(parsed.GetRequiredValue(targets), parsed.GetValue(edges), Options(parsed))
            .WithUnit(parsed.GetValue(unit));
    }

    public ReadOptions Options(ParseResult parsed) =>
        endpoints.Read(parsed) with
        {
            EdgeWeight = parsed.GetValue(edgeWeight),
            IdColumn = parsed.GetValue(id),
            ValueColumn = parsed.GetValue(value),
            ThresholdColumn = parsed.GetValue(threshold),
            WeightColumn = parsed.GetValue(weight),
            Sheet = parsed.GetValue(sheet),
            DecimalMark = MarkNamed(parsed.GetValue(mark)),
        };

    private static DecimalMark MarkNamed(string? name) =>
        name switch
        {
            "point" => DecimalMark.Point,
            "comma" => DecimalMark.Comma,
            _ => DecimalMark.Detect,
        };
}
