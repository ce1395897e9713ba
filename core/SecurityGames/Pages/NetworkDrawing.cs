namespace SecurityGames;

/// <summary>Draws a small network: a target's size is its value and, given a plan, its ring is filled by its coverage.</summary>
internal static class NetworkDrawing
{
    private const int MostTargets = 150;
    private const int MostEdges = 800;
    private const int MostLabelled = 60;
    private const double Width = 820;

    public static bool Suits(Game game) => game.EdgeCount is > 0 and <= MostEdges && game.Count <= MostTargets;

    public static Html Of(Game game, ValueArray<double>? coverage)
    {
        var height = Math.Clamp(110 * Math.Sqrt(game.Count), 240, 700);
        var width = Math.Min(Width, 1.5 * height);
        var places = NetworkLayout.Of(game.Network, width, height);
        var (richest, largest) = (game.Values.Max(), game.Count <= MostLabelled ? 11 : 6);
        var edges = game.Network.Links.Select(link =>
            Html.Of(
                $"<line x1=\"{places[link.From].X}\" y1=\"{places[link.From].Y}\" x2=\"{places[link.To].X}\" y2=\"{places[link.To].Y}\" stroke-width=\"{0.5 + (3 * Math.Min(1, link.Weight))}\"/>"
            )
        );
        var nodes = game.Targets.Select(
            (target, u) =>
            {
                var radius = 4 + (richest > 0 ? largest * Math.Sqrt(target.Value / richest) : 0);
                var pie = coverage is { } covered
                    ? Html.Of(
                        $"<circle class=\"share\" r=\"{radius / 2}\" stroke-width=\"{radius}\" pathLength=\"100\" stroke-dasharray=\"{100 * covered[u]} 100\" transform=\"rotate(-90)\"/>"
                    )
                    : Html.Empty;
                var label =
                    game.Count <= MostLabelled
                        ? Html.Of(
                            $"<text y=\"{radius + 13}\">{(target.Id.Length > 22 ? target.Id[..21] + "…" : target.Id)}</text>"
                        )
                        : Html.Empty;
                return Html.Of(
                    $"<g transform=\"translate({places[u].X},{places[u].Y})\"><title>{target.ToString()}</title><circle r=\"{radius}\"/>{pie}{label}</g>"
                );
            }
        );
        return Html.Of(
            $"""
            <div class="scroll"><svg class="network" style="max-width:{width + 140}px;min-width:{(width + 140)
                * 0.7}px" viewBox="-70 -20 {width + 140} {height
                + 56}" role="img" aria-label="The network">{edges}{nodes}</svg></div>
            <p class="aside">Larger circles are worth more, and thicker lines share more.{(
                coverage is null ? "" : " The filled part of a circle is how often it is defended."
            )}</p>

            """
        );
    }
}
