using System.Text;

namespace SecurityGames;

/// <summary>Writes blocks as one page that needs no other file and no network.</summary>
internal static class Page
{
    public static Output OutputFor(string path, string title, Func<IEnumerable<Html>> body) =>
        Output.Text(path, writer => writer.Write(
                Html.Of(
                    $"""
                    <!doctype html>
                    <html lang="en">
                    <head>
                    <meta charset="utf-8">
                    <meta name="viewport" content="width=device-width, initial-scale=1">
                    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                    <link rel="icon" href="data:,">
                    <title>{title}</title>
                    <style>{Asset("page.css")}</style>
                    </head>
                    <body>
                    <main>
                    {body()}
                    </main>
                    <script>{Asset("stepper.js")}</script>
                    </body>
                    </html>

                    """
                )
            ));

    public static Html Of(Block block) =>
        block switch
        {
            Block.Heading heading => Html.Of($"<h3>{heading.Text}</h3>\n"),
            Block.Paragraph paragraph => Html.Of($"<p>{paragraph.Text}</p>\n"),
            Block.Preformatted text => Html.Of($"<pre>{text.Text}</pre>\n"),
            Block.Figures figures => Html.Of(
                $"<dl class=\"figures\">{figures.Items.Select(item => Html.Of($"<div><dt>{item.Label}</dt><dd><b>{item.Value}</b>{item.Remark}</dd></div>"))}</dl>\n"
            ),
            Block.Grid grid => Table(grid),
            Block.Picture { Chart: var chart } => Html.Of(
                $"<img class=\"chart\" alt=\"{chart.Title}\" src=\"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(ChartPainter.Svg(chart)))}\">\n"
            ),
            Block.NetworkMap map => NetworkDrawing.Of(map.Game, map.Coverage),
            Block.Stepper stepper => StepperPlayer.Of(stepper.Construction),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    private static Html Table(Block.Grid grid)
    {
        var kinds = Arrays.Of(grid.Columns.Length - (grid.LastIsSketch ? 1 : 0), column => grid.IsNumeric(column)
                ? "number"
            : grid.Rows.Any(row => row[column].Length > 40) ? "long"
            : "text");
        var rows = grid.Rows.Select(row =>
            Html.Of($"<tr>{kinds.Select((kind, column) => Html.Of($"<td class=\"{kind}\">{row[column]}</td>"))}</tr>\n")
        );
        var omitted =
            grid.Omitted > 0 ? Html.Of($"<p class=\"aside\">and {Words.Count(grid.Omitted)} more</p>") : Html.Empty;
        return Html.Of(
            $"<div class=\"scroll\"><table><thead><tr>{kinds.Select((kind, column) => Html.Of($"<th class=\"{kind}\">{grid.Columns[column]}</th>"))}</tr></thead><tbody>{rows}</tbody></table></div>{omitted}\n"
        );
    }

    private static Html Asset(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(name)!);
        return Html.Trusted(reader.ReadToEnd());
    }
}
