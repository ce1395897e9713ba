using System.Numerics;

namespace SecurityGames;

/// <summary>Places nodes so that distance on the page follows distance in the network, by stochastic descent on the stress.</summary>
internal static class NetworkLayout
{
    private const int Passes = 200;

    public static Vector2[] Of(Network network, double width, double height)
    {
        var (count, random) = (network.Count, new SeededRandom(1));
        var hops = Arrays.Of(count, source => HopsFrom(network, source));
        var pairs = Enumerable.Range(0, count).SelectMany(u => Enumerable.Range(0, u).Select(v => (u, v))).ToArray();
        var places = Arrays.Of(count, _ => new Vector2((float)random.NextDouble(), (float)random.NextDouble()));
        var apart = (float)Math.Sqrt(count) * 0.8f;
        for (var pass = 0; pass < Passes; pass++)
        {
            var rate = 30 * MathF.Pow(0.001f, (float)pass / Passes);
            random.Shuffle<(int, int)>(pairs);
            foreach (var (u, v) in pairs)
            {
                // Separate components only keep their distance; the last passes make room for labels.
                var (offset, linked) = (places[u] - places[v], hops[u][v] > 0);
                var (length, wanted) = (Math.Max(1e-3f, offset.Length()), linked ? MathF.Pow(hops[u][v], 0.8f) : apart);
                var pull =
                    length < 0.9f && pass > Passes / 2
                        ? 0.5f * (length - 0.9f)
                        : Math.Min(1, rate / (wanted * wanted) * (linked ? 1 : 0.3f)) * (length - wanted);
                places[u] -= offset * (pull / length / 2);
                places[v] += offset * (pull / length / 2);
            }
        }
        var (low, high) = (places.Aggregate(Vector2.Min), places.Aggregate(Vector2.Max));
        return Array.ConvertAll(places, place =>
            (place - low) / Vector2.Max(high - low, new(0.5f)) * new Vector2((float)width, (float)height)
        );
    }

    /// <summary>0 for the source and for nodes that it cannot reach.</summary>
    private static int[] HopsFrom(Network network, int source)
    {
        var (hops, queue) = (new int[network.Count], new Queue<int>([source]));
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
