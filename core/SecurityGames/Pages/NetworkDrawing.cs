using System.Numerics;

namespace SecurityGames;

/// <summary>
/// Draws a small network: a target's size is its value and, given a plan, its ring is filled by its coverage.
/// </summary>
internal static class NetworkDrawing
{
    private const int MostLabelled = 60;
    private const int LongestLabel = 22;

    // Sizes are in pixels. The area grows with the number of targets, and the margins leave room for labels.
    private const double HeightPerRootTarget = 110;
    private const double LeastHeight = 240;
    private const double GreatestHeight = 700;
    private const double GreatestWidth = 820;
    private const double AspectRatio = 1.5;
    private const int SideMargin = 70;
    private const int TopMargin = 20;
    private const int BottomMargin = 36;
    private const int LabelDrop = 13;

    // A radius and a line's thickness each have a least size, and a part that shows the value or the weight.
    private const int LeastRadius = 4;
    private const int LabelledRadiusRange = 11;
    private const int CrowdedRadiusRange = 6;
    private const double LeastThickness = 0.5;
    private const double ThicknessRange = 3;

    /// <summary>Shrunk further the labels cannot be read, so on a narrow screen the drawing scrolls.</summary>
    private const double LeastZoom = 0.7;

    public static Html Of(Game game, ValueArray<double>? coverage)
    {
        var height = Math.Clamp(HeightPerRootTarget * Math.Sqrt(game.Count), LeastHeight, GreatestHeight);
        var width = Math.Min(GreatestWidth, AspectRatio * height);
        var places = NetworkLayout.Of(game.Network, width, height);
        var edges = game.Network.Links.Select(link => Line(places[link.From], places[link.To], link.Weight));
        var nodes = places.Select((place, u) => Node(game, u, place, coverage?[u]));

        var fullWidth = width + (2 * SideMargin);
        var fullHeight = height + (TopMargin + BottomMargin);
        var key = coverage is null ? "" : " The filled part of a circle is how often it is defended.";
        return Html.Of(
            $"<div class=\"scroll\"><svg class=\"network\" "
                + $"style=\"max-width:{fullWidth}px;min-width:{fullWidth * LeastZoom}px\" "
                + $"viewBox=\"-{SideMargin} -{TopMargin} {fullWidth} {fullHeight}\" "
                + $"role=\"img\" aria-label=\"The network\">{edges}{nodes}</svg></div>\n"
                + $"<p class=\"aside\">Larger circles are worth more, and thicker lines share more.{key}</p>\n"
        );
    }

    private static Html Line(Vector2 from, Vector2 to, double weight)
    {
        var thickness = LeastThickness + (ThicknessRange * Math.Min(1, weight));
        return Html.Of(
            $"<line x1=\"{from.X}\" y1=\"{from.Y}\" x2=\"{to.X}\" y2=\"{to.Y}\" stroke-width=\"{thickness}\"/>"
        );
    }

    private static Html Node(Game game, int u, Vector2 place, double? coverage)
    {
        var target = game.Targets[u];
        var isLabelled = game.Count <= MostLabelled;
        var range = isLabelled ? LabelledRadiusRange : CrowdedRadiusRange;
        var richest = game.Values.Max();
        var radius = LeastRadius + (richest > 0 ? range * Math.Sqrt(target.Value / richest) : 0);
        var pie = coverage is { } share ? Pie(radius, share) : Html.Empty;
        var label = isLabelled ? Label(target.Id, radius) : Html.Empty;
        return Html.Of(
            $"<g transform=\"translate({place.X},{place.Y})\"><title>{target.ToString()}</title>"
                + $"<circle r=\"{radius}\"/>{pie}{label}</g>"
        );
    }

    // A circle of half the radius, with a stroke as thick as the radius, is a disc; one dash of it is a slice.
    private static Html Pie(double radius, double share) =>
        Html.Of(
            $"<circle class=\"share\" r=\"{radius / 2}\" stroke-width=\"{radius}\" pathLength=\"100\" "
                + $"stroke-dasharray=\"{100 * share} 100\" transform=\"rotate(-90)\"/>"
        );

    private static Html Label(string id, double radius)
    {
        var text = id.Length > LongestLabel ? id[..(LongestLabel - 1)] + "…" : id;
        return Html.Of($"<text y=\"{radius + LabelDrop}\">{text}</text>");
    }
}
