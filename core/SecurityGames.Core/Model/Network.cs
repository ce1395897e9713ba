using SecurityGames.Lp;

namespace SecurityGames;

/// <summary>An edge between targets given by position.</summary>
internal readonly record struct Link(int From, int To, double Weight);

/// <summary>
/// Who lends to whom, as compressed sparse rows. Row u lists u itself at weight 1 and then its neighbours in
/// order, so the rows form the symmetric matrix A with π = A·r.
/// </summary>
internal sealed record Network(ValueArray<int> Starts, ValueArray<int> Members, ValueArray<double> Weights)
{
    public int Count => Starts.Count - 1;

    public int EdgeCount => (Members.Count - Count) / 2;

    public bool Shares { get; } = Weights.Raw.Count(weight => weight > 0) > Starts.Count - 1;

    /// <summary>Each edge once, in order of its ends.</summary>
    public IEnumerable<Link> Links
    {
        get
        {
            for (var u = 0; u < Count; u++)
            {
                for (var i = Starts[u] + 1; i < Starts[u + 1]; i++)
                {
                    if (Members[i] > u)
                        yield return new(u, Members[i], Weights[i]);
                }
            }
        }
    }

    /// <summary>
    /// Builds the rows from links without self-loops. A link given again counts once; if its weight differs,
    /// <paramref name="conflict"/> gets the positions of both.
    /// </summary>
    public static Network Of(int count, IReadOnlyList<Link> links, Action<int, int> conflict)
    {
        var ends = new int[count + 1];
        foreach (var link in links)
        {
            ends[link.From + 1]++;
            ends[link.To + 1]++;
        }
        for (var u = 0; u < count; u++)
            ends[u + 1] += ends[u];

        // An entry is the neighbour and then the link's position, so sorting a row puts repeats side by side.
        var entries = new long[2 * links.Count];
        for (var i = 0; i < links.Count; i++)
        {
            var link = links[i];
            entries[ends[link.From]++] = ((long)link.To << 32) | (uint)i;
            entries[ends[link.To]++] = ((long)link.From << 32) | (uint)i;
        }

        var starts = new int[count + 1];
        var members = new int[count + entries.Length];
        var weights = new double[count + entries.Length];
        var size = 0;
        for (var u = 0; u < count; u++)
        {
            var row = entries.AsSpan((u == 0 ? 0 : ends[u - 1])..ends[u]);
            row.Sort();
            members[size] = u;
            weights[size++] = 1;
            var first = 0;
            foreach (var entry in row)
            {
                var v = (int)(entry >> 32);
                var position = (int)entry;
                if (v != members[size - 1])
                {
                    first = position;
                    members[size] = v;
                    weights[size++] = links[position].Weight;
                }
                else if (u < v && !links[position].Weight.Equals(links[first].Weight))
                {
                    conflict(first, position);
                }
            }
            starts[u + 1] = size;
        }
        Array.Resize(ref members, size);
        Array.Resize(ref weights, size);
        return new(starts.Freeze(), members.Freeze(), weights.Freeze());
    }

    /// <summary>Builds the rows from links that are known to be distinct.</summary>
    public static Network Of(int count, IReadOnlyList<Link> links) =>
        Of(count, links, (_, again) =>
            throw new ArgumentException($"Link {again} repeats another with a different weight.", nameof(links))
        );

    public ReadOnlySpan<int> MembersOf(int u) => Members.Raw.AsSpan(Starts[u], Starts[u + 1] - Starts[u]);

    public ReadOnlySpan<double> WeightsOf(int u) => Weights.Raw.AsSpan(Starts[u], Starts[u + 1] - Starts[u]);

    /// <summary>The members of a row with their weights. Hot loops use the two spans.</summary>
    public IEnumerable<(int Member, double Weight)> RowOf(int u)
    {
        for (var i = Starts[u]; i < Starts[u + 1]; i++)
            yield return (Members[i], Weights[i]);
    }

    /// <summary>Adds to <paramref name="power"/> what <paramref name="amount"/> placed on v lends.</summary>
    public void Spread(int v, double amount, double[] power)
    {
        var members = MembersOf(v);
        var weights = WeightsOf(v);
        for (var i = 0; i < members.Length; i++)
            power[members[i]] += weights[i] * amount;
    }

    /// <summary>A·x.</summary>
    public double[] Times(double[] amounts)
    {
        var product = new double[Count];
        for (var v = 0; v < product.Length; v++)
        {
            if (amounts[v] != 0)
                Spread(v, amounts[v], product);
        }
        return product;
    }

    /// <summary>Each target's power if every target held one unit.</summary>
    public double[] Reach() => Times(Arrays.Of(Count, _ => 1.0));

    /// <summary>π_u in terms of a decision for each target's resource.</summary>
    public LinearExpression PowerOf(int u, Decision[] resources)
    {
        var start = Starts[u];
        return new(Arrays.Of(Starts[u + 1] - start, i => new Term(Weights[start + i], resources[Members[start + i]])));
    }

    /// <summary>Where a unit of resource helps u most: u itself, unless a weight exceeds 1.</summary>
    public (int Lender, double Weight) BestLender(int u)
    {
        var best = Starts[u];
        for (var i = best + 1; i < Starts[u + 1]; i++)
        {
            if (Weights[i] > Weights[best])
                best = i;
        }
        return (Members[best], Weights[best]);
    }

    /// <summary>Those that lend to u at all, itself included, by falling weight.</summary>
    public IEnumerable<(int Member, double Weight)> BestLendersFirst(int u) =>
        RowOf(u).Where(loan => loan.Weight > 0).OrderByDescending(loan => loan.Weight);
}
