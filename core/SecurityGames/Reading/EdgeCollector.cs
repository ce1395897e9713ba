using System.Runtime.InteropServices;

namespace SecurityGames;

/// <summary>
/// Gathers the edges of any network format and applies the rules they share. Without a table of targets, each
/// endpoint that it meets becomes one.
/// </summary>
internal sealed class EdgeCollector(string file, TargetTable? targets, ReadOptions options)
{
    private const int MostSuggestions = 5;
    private readonly List<string> ids = [.. targets?.Ids ?? []];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> positions = (
        targets?.Positions ?? new(StringComparer.Ordinal)
    ).GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly HashSet<string> unknown = [];
    private readonly List<Link> links = [];
    private readonly List<int> lines = [];
    private ILookup<string, int>? lookalikes;
    private int selfLoops;
    private bool defaultWeightUsed;

    public ErrorList Errors { get; } = new();

    public IReadOnlyList<string> Ids => ids;

    public bool HasTargets => targets is not null;

    public bool IgnoresWeights => "none".Equals(options.WeightColumn, StringComparison.OrdinalIgnoreCase);

    public bool IsTarget(ReadOnlySpan<char> id) => HasTargets && positions.ContainsKey(id);

    /// <summary>The position of an endpoint, or −1 after reporting that it is no target.</summary>
    public int Node(ReadOnlySpan<char> id, int line)
    {
        if (positions.TryGetValue(id, out var u))
            return u;
        if (id.IsWhiteSpace())
        {
            Errors.Add("an edge needs two ends, and one is missing", file, line);
            return -1;
        }

        var name = id.ToString();
        if (HasTargets)
        {
            lookalikes ??= Enumerable.Range(0, ids.Count).ToLookup(position => Spelling.Key(ids[position]));
            if (lookalikes[Spelling.Key(name)].ToList() is [var only])
                return only;
            if (unknown.Add(name))
                Errors.Add(
                    $"{Words.Quote(name)} is no target{(unknown.Count <= MostSuggestions ? $"; the nearest id is {Words.Quote(Nearest(name))}" : "")}",
                    file,
                    line
                );
            return -1;
        }
        Limits.Require(ids.Count + 1, Limits.Targets, "nodes", file, line);
        ids.Add(name);
        return positions.Dictionary[name] = ids.Count - 1;
    }

    public void Add(int from, int to, double? weight, int line)
    {
        if (from < 0 || to < 0)
            return;
        if (from == to)
        {
            selfLoops++;
            return;
        }
        Limits.Require(links.Count + 1, Limits.Edges, "edges", file, line);
        if (weight is null || IgnoresWeights)
        {
            defaultWeightUsed = true;
            weight = options.EdgeWeight
                ?? throw Failure.Input(
                    "the edge has no weight; give one for all such edges with --edge-weight, or name the column with --weight-column",
                    file,
                    line
                );
        }
        links.Add(new(from, to, weight.Value));
        lines.Add(line);
    }

    /// <summary>A weight written by a program, and so with a decimal point.</summary>
    public double Weight(ReadOnlySpan<char> text, int line)
    {
        var weight = NumberText.Readings(text.Trim()).WithPoint;
        if (Tolerance.IsAmount(weight) || IgnoresWeights)
            return weight + 0.0;
        Errors.Add($"the weight is {Words.Quote(text)}, but must be {Tolerance.AmountRule}", file, line);
        return 0;
    }

    public void MapWeights(Func<double, double> map)
    {
        foreach (ref var link in CollectionsMarshal.AsSpan(links))
            link = link with { Weight = map(link.Weight) };
    }

    public Network Finish()
    {
        var network = Network.Of(ids.Count, links, (first, again) =>
            Errors.Add(
                $"the edge {Words.Quote(ids[links[again].From])} — {Words.Quote(ids[links[again].To])} has weight {Words.Exactly(links[again].Weight)} here but {Words.Exactly(links[first].Weight)} on line {lines[first]}",
                file,
                lines[again]
            )
        );
        Errors.ThrowIfAny();

        if (selfLoops > 0)
            options.Warn?.Invoke($"{file}: dropped {Words.Count(selfLoops, "self-loop")}");
        if (links.Count == 0)
            options.Warn?.Invoke($"{file}: there are no edges, so no target shares");
        if (HasTargets && links.Count > 0 && options.EdgeWeight is not null && !defaultWeightUsed)
        {
            options.Warn?.Invoke(
                $"{file}: every edge has its own weight, so --edge-weight is unused; add --weight-column none to use it in their place"
            );
        }
        if (links.FindIndex(link => link.Weight > 1) is >= 0 and var heavy)
        {
            options.Warn?.Invoke(
                $"{file}:{lines[heavy]}: a weight of {Words.Of(links[heavy].Weight)} is above 1, so a neighbour gains more from resource than its holder"
            );
        }
        return network;
    }

    private string Nearest(string name)
    {
        const int Compared = 60;
        var distance = new Fastenshtein.Levenshtein(Key(name));
        return ids.MinBy(id => distance.DistanceFrom(Key(id)))!;

        static string Key(string id) => id[..Math.Min(id.Length, Compared)].ToUpperInvariant();
    }
}
