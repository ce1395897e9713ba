namespace SecurityGames;

/// <summary>
/// SplitMix64. Unlike the framework's generator, its sequence is fixed across platforms and releases.
/// </summary>
internal sealed class SeededRandom(long seed)
{
    private ulong state = unchecked((ulong)seed);

    public ulong NextBits()
    {
        var z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <summary>Uniform on [0, 1).</summary>
    public double NextDouble() => ToUnit(NextBits());

    /// <summary>Uniform on 0 to <paramref name="count"/> − 1.</summary>
    public int Next(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    /// <summary>Bell-shaped, with mean 0 and variance 1.</summary>
    public double NextNoise() => 2 * (NextDouble() + NextDouble() + NextDouble() - 1.5);

    /// <summary>An independent stream, for work on another thread.</summary>
    public SeededRandom Fork() => new(unchecked((long)NextBits()));

    public void Shuffle<T>(Span<T> items)
    {
        for (var i = items.Length - 1; i > 0; i--)
        {
            var j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    public static double ToUnit(ulong bits) => (bits >> 11) * (1.0 / (1L << 53));
}
