using System.Numerics;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Core.Routing;
using Microsoft.Msagl.Layout.Incremental;
using Microsoft.Msagl.Miscellaneous;

namespace SecurityGames;

/// <summary>Where on the page each site goes, in pixels from the top left. Only this knows MSAGL.</summary>
internal static class NetworkLayout
{
    private const float MapWidth = 800;
    private const float MapHeight = 620;

    /// <summary>Between two sites' boxes.</summary>
    private const double Gap = 26;

    /// <summary>By the sites' own coordinates, to scale.</summary>
    public static Vector2[] OnMap(Places places, int[] sites)
    {
        var west = sites.Min(u => places.East[u]);
        var top = sites.Max(u => places.North[u]);
        var pixel = Math.Max(
            (sites.Max(u => places.East[u]) - west) / MapWidth,
            (top - sites.Min(u => places.North[u])) / MapHeight
        );
        return Array.ConvertAll(sites, u =>
            pixel > 0
                ? new Vector2((float)((places.East[u] - west) / pixel), (float)((top - places.North[u]) / pixel))
                : Vector2.Zero
        );
    }

    /// <summary>
    /// The centres of boxes that do not overlap, placed so that distance follows that in the network.
    /// </summary>
    public static Vector2[] ByLinks(Vector2[] boxes, IEnumerable<Link> links)
    {
        var graph = new GeometryGraph();
        var nodes = Array.ConvertAll(boxes, box => new Node(CurveFactory.CreateRectangle(box.X, box.Y, new())));
        foreach (var node in nodes)
            graph.Nodes.Add(node);
        foreach (var link in links)
            graph.Edges.Add(new(nodes[link.From], nodes[link.To]));

        var settings = new FastIncrementalLayoutSettings
        {
            AvoidOverlaps = true,
            NodeSeparation = Gap,
            PackingAspectRatio = MapWidth / MapHeight,

            EdgeRoutingSettings = { EdgeRoutingMode = EdgeRoutingMode.None },
        };
        LayoutHelpers.CalculateLayout(graph, settings, cancelToken: null);
        return Array.ConvertAll(nodes, node => new Vector2((float)node.Center.X, (float)-node.Center.Y));
    }
}
