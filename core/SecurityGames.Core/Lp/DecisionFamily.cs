using System.Collections;

namespace SecurityGames.Lp;

/// <summary>One decision for each key, in the keys' order.</summary>
public sealed class DecisionFamily<TKey> : IEnumerable<Decision>
    where TKey : notnull
{
    private readonly OrderedDictionary<TKey, Decision> members = [];

    internal DecisionFamily(IEnumerable<TKey> keys, Func<TKey, Decision> make)
    {
        foreach (var key in keys)
            members[key] = make(key);
    }

    /// <summary>The decision for a key.</summary>
    public Decision this[TKey key] => members[key];

    /// <inheritdoc/>
    public IEnumerator<Decision> GetEnumerator() => members.Values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
