namespace SecurityGames;

/// <summary>
/// The random games of Section 5: whole values from 1 to 9, thresholds uniform on [1, 10], weights uniform on [0, 1]
/// and a budget of a fifth of all thresholds. A seed gives the same game on every platform and in every release, so
/// the order of the draws here must never change.
/// </summary>
public static class RandomGames
{
    /// <summary>
    /// A game on a synthetic network of this size, whose degrees are heavy-tailed like those of the paper's.
    /// </summary>
    /// <exception cref="SecurityGamesException">There are no targets, or more edges than pairs.</exception>
    public static Game Create(int targets, int edges = 0, long seed = 0)
    {
        if (targets < 1)
            throw Failure.Input("a game needs at least one target");
        var pairs = (long)targets * (targets - 1) / 2;
        if (edges < 0 || edges > pairs)
            throw Failure.Input(
                $"{Words.Count(targets, "target")} can have from 0 to {Words.Count(pairs)} edges, "
                    + $"not {Words.Count(edges)}"
            );
        var random = new SeededRandom(seed);
        var draws = random.Fork();
        return Draw(Arrays.Of(targets, u => Words.Of(u)).Freeze(), Attach(targets, edges, random.Fork()), draws);
    }

    /// <summary>A game with the ids and edges of another, and everything else drawn afresh.</summary>
    public static Game On(Game network, long seed = 0) =>
        Draw(network.Ids, network.Network.Links, new SeededRandom(seed).Fork());

    private static Game Draw(ValueArray<string> ids, IEnumerable<Link> links, SeededRandom random)
    {
        // Six decimals, from whole numbers, so that no platform's rounding comes into it.
        var values = Arrays.Of(ids.Count, _ => 1.0 + random.Next(9));
        var thresholds = Arrays.Of(ids.Count, _ => (1_000_000 + random.Next(9_000_001)) / 1e6);
        var weighted = links.Select(link => link with { Weight = random.Next(1_000_001) / 1e6 }).ToArray();
        return new Game(ids, values.Freeze(), thresholds.Freeze(), Network.Of(ids.Count, weighted), 0).WithBudgetShare(
            0.2
        );
    }

    /// <summary>
    /// How many links newcomer u makes: geometrically distributed, as real networks have many leaves, and adding up to
    /// the total.
    /// </summary>
    private static int Quota(int u, int count, int edgesLeft, SeededRandom random)
    {
        var nodesLeft = count - u;
        var quota = random.Next(nodesLeft) < edgesLeft ? 1 : 0;
        while (quota < u && quota <= edgesLeft - nodesLeft && random.Next(edgesLeft) >= nodesLeft)
            quota++;
        var roomLater = (nodesLeft - 1L) * (u + count) / 2;
        return (int)Math.Max(quota, edgesLeft - roomLater);
    }

    /// <summary>
    /// Preferential attachment: each newcomer links to earlier nodes, mostly in proportion to their degree.
    /// </summary>
    private static List<Link> Attach(int count, int edges, SeededRandom random)
    {
        var links = new List<Link>(edges);
        var linkedTo = new int[count];
        for (var u = 1; u < count; u++)
        {
            var earlier = links.Count;
            var quota = Quota(u, count, edges - earlier, random);
            while (links.Count < earlier + quota)
            {
                var link =
                    earlier > 0 && random.Next(5) > 0
                        ? links[random.Next(earlier)]
                        : new(random.Next(u), random.Next(u), 0);
                var v = random.Next(2) == 0 ? link.From : link.To;
                if (linkedTo[v] == u)
                    continue;
                linkedTo[v] = u;
                links.Add(new(v, u, 0));
            }
        }
        return links;
    }
}
