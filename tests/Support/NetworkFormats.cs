using System.Net;
using System.Text;
using System.Text.Json;

namespace SecurityGames.Tests;

/// <summary>Writes a game as other programs would, sharing no code with the readers.</summary>
public static class NetworkFormats
{
    /// <summary>Formats whose nodes carry a value and a threshold.</summary>
    public static Dictionary<string, Func<Game, string>> Whole { get; } =
        new()
        {
            ["GraphML"] = game =>
                "<graphml><key id='a' for='node' attr.name='name'/><key id='v' for='node' attr.name='value'/>"
                + "<key id='t' for='node' attr.name='threshold'/><key id='w' for='edge' attr.name='weight'/><graph>\n"
                + Nodes(game, (u, id, value, threshold) =>
                    $"<node id='n{u}'><data key='a'>{Html(id)}</data><data key='v'>{value}</data><data "
                    + $"key='t'>{threshold}</data></node>"
                )
                + Edges(game, (u, v, weight) =>
                    $"<edge source='n{u}' target='n{v}'><data key='w'>{weight}</data></edge>"
                )
                + "</graph></graphml>",
            ["GEXF"] = game =>
                "<gexf><graph><attributes class='node'><attribute id='0' title='value'/><attribute id='1' "
                + "title='threshold'/></attributes><nodes>\n"
                + Nodes(game, (u, id, value, threshold) =>
                    $"<node id='{Html(id)}'><attvalues><attvalue for='0' value='{value}'/><attvalue for='1' "
                    + $"value='{threshold}'/></attvalues></node>"
                )
                + "</nodes><edges>\n"
                + Edges(game, (u, v, weight) =>
                    $"<edge source='{Html(game.Ids[u])}' target='{Html(game.Ids[v])}' weight='{weight}'/>"
                )
                + "</edges></graph></gexf>",
            ["GML"] = game =>
                "graph [\n"
                + Nodes(game, (u, id, value, threshold) =>
                    $"node [ id {u} label \"{Html(id)}\" value {value} threshold {threshold} ]"
                )
                + Edges(game, (u, v, weight) => $"edge [ source {u} target {v} weight {weight} ]")
                + "]",
            ["Pajek"] = game =>
                $"*Vertices {game.Count}\n"
                + Nodes(game, (u, id, value, threshold) =>
                    $"{u + 1} \"{id}\" 0.0 0.0 ellipse value {value} threshold {threshold}"
                )
                + "*Edges\n"
                + Edges(game, (u, v, weight) => $"{u + 1} {v + 1} {weight}"),
            ["DOT"] = game =>
                "graph {\n"
                + Nodes(game, (u, id, value, threshold) => $"\"{id}\" [value={value}, threshold={threshold}];")
                + Edges(game, (u, v, weight) => $"\"{game.Ids[u]}\" -- \"{game.Ids[v]}\" [weight={weight}];")
                + "}",
            ["JSON"] = game =>
                JsonSerializer.Serialize(
                    new
                    {
                        links = game.Edges.Select(edge => new
                        {
                            source = edge.Source,
                            target = edge.Target,
                            weight = edge.Weight,
                        }),
                        nodes = game.Targets.Select(site => new
                        {
                            id = site.Id,
                            value = site.Value,
                            threshold = site.Threshold,
                        }),
                    }
                ),
        };

    /// <summary>Formats that name the targets, and hold only the network.</summary>
    public static Dictionary<string, Func<Game, byte[]>> Networks { get; } =
        new(Whole.Select(format => KeyValuePair.Create(format.Key, InUtf8(format.Value))))
        {
            ["table"] = InUtf8(game => "source,target,weight\n" + List(game, ",")),
            ["list"] = InUtf8(game => List(game, "\t")),
            ["labelled matrix"] = InUtf8(game =>
                Lines(Labelled(game).Select(row => string.Join(';', row.Select(Cell))))
            ),
            ["R's matrix"] = InUtf8(game =>
                Lines(Labelled(game).Select((row, i) => string.Join(' ', row.Skip(i == 0 ? 1 : 0).Select(Cell))))
            ),
            ["workbook matrix"] = game => Workbook.Of(("links", Labelled(game))),
        };

    /// <summary>Formats that number the targets from 1. Only those marked true are read.</summary>
    public static Dictionary<string, (bool IsRead, Func<Game, string> Write)> Numbered { get; } =
        new()
        {
            ["counted list"] = (true, game =>
                $"{game.Count} {game.EdgeCount}\n" + Edges(game, (u, v, weight) => $"{u + 1} {v + 1} {weight}")
            ),
            ["matrix"] = (true, game => Lines(Matrix(game).Select(row => string.Join(' ', row.Select(Words.Exactly))))),
            ["Matrix Market"] = (true, game =>
                $"%%MatrixMarket matrix coordinate real general\n{game.Count} {game.Count} {game.EdgeCount}\n"
                + Edges(game, (u, v, weight) => $"{u + 1} {v + 1} {weight}")
            ),
            ["DIMACS"] = (false, game =>
                $"p edge {game.Count} {game.EdgeCount}\n" + Edges(game, (u, v, _) => $"e {u + 1} {v + 1}")
            ),
            ["METIS"] = (false, game =>
                $"{game.Count} {game.EdgeCount}\n" + Nodes(game, (u, _, _, _) => string.Join(' ', Neighbours(game, u)))
            ),
            ["SIF"] = (false, game => Edges(game, (u, v, _) => $"{u + 1} pp {v + 1}")),
            ["adjacency list"] = (false, game =>
                Nodes(game, (u, _, _, _) => string.Join(' ', Neighbours(game, u).Where(v => v > u).Prepend(u + 1)))
            ),
            ["TGF"] = (false, game =>
                Nodes(game, (u, _, _, _) => $"{u + 1} site{u}") + "#\n" + Edges(game, (u, v, _) => $"{u + 1} {v + 1}")
            ),
            ["JSON pairs"] = (false, game =>
                JsonSerializer.Serialize(game.Edges.Select(edge => new[] { edge.Source, edge.Target }))
            ),
            ["GDF"] = (false, game =>
                "nodedef>name\n"
                + Nodes(game, (u, _, _, _) => $"{u + 1}")
                + "edgedef>node1,node2\n"
                + Edges(game, (u, v, _) => $"{u + 1},{v + 1}")
            ),
        };

    private static Func<Game, byte[]> InUtf8(Func<Game, string> write) => game => Encoding.UTF8.GetBytes(write(game));

    private static string Html(string text) => WebUtility.HtmlEncode(text);

    private static string Cell(object content) => content is double number ? Words.Exactly(number) : $"\"{content}\"";

    private static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));

    private static string List(Game game, string separator) =>
        Edges(game, (u, v, weight) => string.Join(separator, Cell(game.Ids[u]), Cell(game.Ids[v]), weight));

    private static string Nodes(Game game, Func<int, string, string, string, string> line) =>
        Lines(
            game.Targets.Select((site, u) => line(u, site.Id, Words.Exactly(site.Value), Words.Exactly(site.Threshold)))
        );

    private static string Edges(Game game, Func<int, int, string, string> line) =>
        Lines(
            game.Edges.Select(edge =>
                line(game.IndexOf(edge.Source), game.IndexOf(edge.Target), Words.Exactly(edge.Weight))
            )
        );

    private static IEnumerable<int> Neighbours(Game game, int u) =>
        Matrix(game)[u].Index().Where(entry => entry.Item > 0).Select(entry => entry.Index + 1);

    private static double[][] Matrix(Game game)
    {
        double[][] matrix = [.. game.Ids.Select(_ => new double[game.Count])];
        foreach (var edge in game.Edges)
        {
            matrix[game.IndexOf(edge.Source)][game.IndexOf(edge.Target)] = edge.Weight;
            matrix[game.IndexOf(edge.Target)][game.IndexOf(edge.Source)] = edge.Weight;
        }
        return matrix;
    }

    private static object[][] Labelled(Game game) =>
        [
            ["", .. game.Ids],
            .. Matrix(game).Select((row, u) => (object[])[game.Ids[u], .. row.Cast<object>()]),
        ];
}
