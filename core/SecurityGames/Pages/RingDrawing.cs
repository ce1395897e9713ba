namespace SecurityGames;

/// <summary>
/// Draws the walk of Phase B. The arcs spiral outwards, so that each lap can be seen beside the last.
/// </summary>
internal sealed class RingDrawing(RoundingProblem problem, RingWalk walk)
{
    /// <summary>How many colours the style sheet has for arcs.</summary>
    private const int Colours = 6;

    // Sizes are in pixels. The targets sit on a circle, and the spiral fills a band outside it.
    private const double RingRadius = 62;
    private const double BandRadius = 86;
    private const double BandWidth = 40;
    private const double WidestPitch = 16;
    private const double LargestNode = 15;
    private const double KeptThickness = 7;
    private const double DiscardedThickness = 4;

    /// <summary>An arc fills at most this share of the space between laps.</summary>
    private const double ThicknessPerPitch = 0.6;

    /// <summary>
    /// Nodes would touch if their radii summed to π times the ring's, so they stay a little under that.
    /// </summary>
    private const double NodeRadiiPerRadius = 2.8;

    /// <summary>
    /// An arc reaches this far past its end targets, in places on the ring; ½ would meet the next arc.
    /// </summary>
    private const double Overhang = 0.35;

    private const int SegmentsPerArc = 40;
    private const int LettersInNode = 3;

    private int Count => walk.Ring.Count;

    /// <summary>The class that colours the k-th strategy of a step, wherever it is shown.</summary>
    public static string ColourOf(int k) => $"c{k % Colours}";

    public Html Draw()
    {
        var nodes = walk.Ring.Select(Node);
        return Html.Of(
            $"<svg class=\"ring\" viewBox=\"-132 -132 264 264\" role=\"img\" aria-label=\"{walk.ToString()}\">"
                + $"{Spiral()}{nodes}</svg>"
        );
    }

    private List<Html> Spiral()
    {
        var arcs = walk.LeadIn.Concat(walk.Cycle).ToList();
        var pitch = Math.Min(WidestPitch, BandWidth * Count / arcs.Sum(arc => arc.Targets.Count));
        var lines = new List<Html>();
        var travelled = 0;
        foreach (var (k, arc) in arcs.Index())
        {
            var isDiscarded = k < walk.LeadIn.Count;
            var style = isDiscarded ? "lead" : ColourOf(k - walk.LeadIn.Count);
            var thickness = Math.Min(isDiscarded ? DiscardedThickness : KeptThickness, pitch * ThicknessPerPitch);
            var next = travelled + arc.Targets.Count;
            var points = Points(travelled - Overhang, next - (1 - Overhang), pitch);
            lines.Add(
                Html.Of(
                    $"<polyline class=\"{style}\" stroke-width=\"{thickness}\" points=\"{points}\">"
                        + $"<title>{problem.Name(arc.Targets)}</title></polyline>"
                )
            );
            travelled = next;
        }
        return lines;
    }

    private IEnumerable<Html> Points(double from, double to, double pitch)
    {
        for (var i = 0; i <= SegmentsPerArc; i++)
        {
            var place = from + ((to - from) * i / SegmentsPerArc);
            var (x, y) = At(place, BandRadius + (pitch * place / Count));
            yield return Html.Of($"{x},{y} ");
        }
    }

    private Html Node(int u, int place)
    {
        var id = problem.Ids[u];
        var label = id[..Math.Min(LettersInNode, id.Length)];
        var size = Math.Min(LargestNode, NodeRadiiPerRadius * RingRadius / Count);
        var (x, y) = At(place, RingRadius);
        return Html.Of(
            $"<g transform=\"translate({x},{y})\"><title>{id}</title><circle r=\"{size}\"/>"
                + $"<text dy=\".35em\" font-size=\"{size}\">{label}</text></g>"
        );
    }

    /// <summary>Place 0 is at the top, and places run clockwise.</summary>
    private (double X, double Y) At(double place, double radius)
    {
        var angle = Math.Tau * place / Count;
        return (radius * Math.Sin(angle), -radius * Math.Cos(angle));
    }
}
