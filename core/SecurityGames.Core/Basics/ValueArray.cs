using System.Collections;
using System.Runtime.CompilerServices;

namespace SecurityGames;

/// <summary>An immutable array that compares by its contents, so that a record which holds one does too.</summary>
[CollectionBuilder(typeof(ValueArray), nameof(ValueArray.Create))]
public readonly struct ValueArray<T> : IReadOnlyList<T>, IEquatable<ValueArray<T>>
{
    private const int MostPrinted = 40;
    private readonly T[]? items;

    internal ValueArray(T[] owned) => items = owned;

    /// <inheritdoc/>
    public int Count => Raw.Length;

    /// <summary>The storage, for hot loops. Never written to.</summary>
    internal T[] Raw => items ?? [];

    /// <inheritdoc/>
    public T this[int index] => Raw[index];

    /// <summary>Whether both hold equal items in the same order.</summary>
    public static bool operator ==(ValueArray<T> left, ValueArray<T> right) => left.Equals(right);

    /// <summary>Whether the items or their order differ.</summary>
    public static bool operator !=(ValueArray<T> left, ValueArray<T> right) => !left.Equals(right);

    /// <summary>The items, without a copy.</summary>
    public ReadOnlySpan<T> AsSpan() => Raw;

    /// <inheritdoc/>
    public bool Equals(ValueArray<T> other) =>
        ReferenceEquals(Raw, other.Raw) || AsSpan().SequenceEqual(other.AsSpan(), null);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ValueArray<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Raw.Aggregate(Count, HashCode.Combine);

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Raw).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public override string ToString() => $"[{Words.List(Raw.Select(item => Words.Of(item)), Count, MostPrinted)}]";
}

/// <summary>Builds a <see cref="ValueArray{T}"/>.</summary>
public static class ValueArray
{
    /// <summary>A copy of the items.</summary>
    public static ValueArray<T> Create<T>(params ReadOnlySpan<T> items) => new(items.ToArray());

    /// <summary>Takes over an array that nobody will write to again.</summary>
    internal static ValueArray<T> Freeze<T>(this T[] owned) => new(owned);
}
