using System.Runtime.InteropServices;

namespace SecurityGames;

/// <summary>
/// Gathers the edges of any network format and applies the rules they share. Without a table of targets, each
/// endpoint that it meets becomes one.
/// </summary>
internal sealed class EdgeCollector(string file, TargetTable? targets, ReadOptions options)
{
    /// <summary>Each suggestion compares a name with every id, so only the first few unknown names get one.</summary>
    private const int MostSuggestions = 5;

    /// <summary>Edit distance is quadratic, so only the start of a long id is compared.</summary>
    private const int ComparedLength = 60;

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
        return HasTargets ? Lookalike(name, line) : AddNode(name, line);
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
        var used = weight is { } own && !IgnoresWeights ? own : DefaultWeight(line);
        links.Add(new(from, to, used));
        lines.Add(line);
    }

    /// <summary>A weight written by a program, and so with a decimal point.</summary>
    public double Weight(ReadOnlySpan<char> text, int line)
    {
        var weight = NumberText.Readings(text.Trim()).WithPoint;
        if (Tolerance.IsAmount(weight) || IgnoresWeights)
            return NumberText.WithoutNegativeZero(weight);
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
        var network = Network.Of(ids.Count, links, ReportConflict);
        Errors.ThrowIfAny();
        foreach (var warning in Warnings())
            options.Warn?.Invoke(warning);
        return network;
    }

    private int AddNode(string name, int line)
    {
        var position = ids.Count;
        Limits.Require(position + 1, Limits.Targets, "nodes", file, line);
        ids.Add(name);
        positions.Dictionary[name] = position;
        return position;
    }

    /// <summary>The one target whose id looks the same as this name, or −1 after reporting the name once.</summary>
    private int Lookalike(string name, int line)
    {
        lookalikes ??= Enumerable.Range(0, ids.Count).ToLookup(position => Spelling.Key(ids[position]));
        var matches = lookalikes[Spelling.Key(name)].ToList();
        if (matches.Count == 1)
            return matches[0];

        if (unknown.Add(name))
        {
            var hint = unknown.Count <= MostSuggestions ? $"; the nearest id is {Words.Quote(Nearest(name))}" : "";
            Errors.Add($"{Words.Quote(name)} is no target{hint}", file, line);
        }
        return -1;
    }

    private string Nearest(string name)
    {
        var distance = new Fastenshtein.Levenshtein(Key(name));
        return ids.MinBy(id => distance.DistanceFrom(Key(id)))!;

        static string Key(string id) => id[..Math.Min(id.Length, ComparedLength)].ToUpperInvariant();
    }

    private double DefaultWeight(int line)
    {
        const string Missing =
            "the edge has no weight; give one for all such edges with --edge-weight, "
            + "or name the column with --weight-column";
        defaultWeightUsed = true;
        return options.EdgeWeight ?? throw Failure.Input(Missing, file, line);
    }

    private void ReportConflict(int first, int again)
    {
        var link = links[again];
        var message =
            $"the edge {Words.Quote(ids[link.From])} — {Words.Quote(ids[link.To])} "
            + $"has weight {Words.Exactly(link.Weight)} here "
            + $"but {Words.Exactly(links[first].Weight)} on line {lines[first]}";
        Errors.Add(message, file, lines[again]);
    }

    private IEnumerable<string> Warnings()
    {
        if (selfLoops > 0)
            yield return $"{file}: dropped {Words.Count(selfLoops, "self-loop")}";
        if (links.Count == 0)
            yield return $"{file}: there are no edges, so no target shares";
        if (HasTargets && links.Count > 0 && options.EdgeWeight is not null && !defaultWeightUsed)
        {
            yield return $"{file}: every edge has its own weight, so --edge-weight is unused; "
                + "add --weight-column none to use it in their place";
        }

        var heavy = links.FindIndex(link => link.Weight > 1);
        if (heavy >= 0)
        {
            yield return $"{file}:{lines[heavy]}: a weight of {Words.Of(links[heavy].Weight)} is above 1, "
                + "so a neighbour gains more from resource than its holder";
        }
    }
}
