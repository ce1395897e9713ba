using System.Numerics;

namespace SecurityGames;

/// <summary>
/// Places nodes so that distance on the page follows distance in the network, by stochastic descent on the stress.
/// <list type="number">
/// <item>Scatter the nodes at random.</item>
/// <item>In each pass, take every pair in a random order, and move both towards the distance that they want.</item>
/// <item>Make the moves smaller with each pass. In the later passes, also push apart pairs that are crowded.</item>
/// <item>Stretch the result to fill the frame.</item>
/// </list>
/// </summary>
internal static class NetworkLayout
{
    private const int Passes = 200;

    // At first a pair jumps all the way to its distance; by the last pass the rate has fallen a thousandfold.
    private const float FirstRate = 30;
    private const float RateDecay = 0.001f;

    /// <summary>Distance grows a little more slowly than hops, so that long chains do not squeeze the rest.</summary>
    private const float HopExponent = 0.8f;

    // Separate components only keep their distance, which grows with the side of the drawing, and hold to it weakly.
    private const float SeparationPerRootNode = 0.8f;
    private const float SeparateStrength = 0.3f;

    /// <summary>Nodes nearer than this, where an edge is 1, leave no room for their labels.</summary>
    private const float LabelRoom = 0.9f;

    // These keep two nodes in one place, or a drawing on one line, from dividing by zero.
    private const float LeastLength = 1e-3f;
    private const float LeastExtent = 0.5f;

    public static Vector2[] Of(Network network, double width, double height)
    {
        var count = network.Count;
        var random = new SeededRandom(1);
        var hops = Arrays.Of(count, source => HopsFrom(network, source));
        var pairs = Enumerable.Range(0, count).SelectMany(u => Enumerable.Range(0, u).Select(v => (u, v))).ToArray();
        var places = Arrays.Of(count, _ => new Vector2((float)random.NextDouble(), (float)random.NextDouble()));
        var separation = (float)Math.Sqrt(count) * SeparationPerRootNode;
        for (var pass = 0; pass < Passes; pass++)
        {
            var rate = FirstRate * MathF.Pow(RateDecay, (float)pass / Passes);
            var makesRoom = pass > Passes / 2;
            random.Shuffle<(int, int)>(pairs);
            foreach (var (u, v) in pairs)
            {
                var offset = places[u] - places[v];
                var length = Math.Max(LeastLength, offset.Length());
                var isCrowded = makesRoom && length < LabelRoom;
                var pull = isCrowded ? (length - LabelRoom) / 2 : Pull(length, hops[u][v], separation, rate);
                var move = offset * (pull / length / 2);
                places[u] -= move;
                places[v] += move;
            }
        }
        return Stretched(places, new((float)width, (float)height));
    }

    /// <summary>How much nearer a pair should come. Pairs that belong close together count for most.</summary>
    private static float Pull(float length, int hops, float separation, float rate)
    {
        var isConnected = hops > 0;
        var wanted = isConnected ? MathF.Pow(hops, HopExponent) : separation;
        var strength = isConnected ? 1 : SeparateStrength;
        var share = Math.Min(1, rate / (wanted * wanted) * strength);
        return share * (length - wanted);
    }

    private static Vector2[] Stretched(Vector2[] places, Vector2 frame)
    {
        var low = places.Aggregate(Vector2.Min);
        var high = places.Aggregate(Vector2.Max);
        var extent = Vector2.Max(high - low, new(LeastExtent));
        return Array.ConvertAll(places, place => (place - low) / extent * frame);
    }

    /// <summary>0 for the source and for nodes that it cannot reach.</summary>
    private static int[] HopsFrom(Network network, int source)
    {
        var hops = new int[network.Count];
        var queue = new Queue<int>([source]);
        while (queue.TryDequeue(out var u))
        {
            foreach (var v in network.MembersOf(u))
            {
                if (v == source || hops[v] > 0)
                    continue;
                hops[v] = hops[u] + 1;
                queue.Enqueue(v);
            }
        }
        return hops;
    }
}
