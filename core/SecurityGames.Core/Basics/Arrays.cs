namespace SecurityGames;

/// <summary>Small array idioms that the algorithms share.</summary>
internal static class Arrays
{
    public static T[] Of<T>(int count, Func<int, T> item)
    {
        var items = new T[count];
        for (var i = 0; i < count; i++)
            items[i] = item(i);
        return items;
    }

    public static int[] IndicesWhere(int count, Func<int, bool> keep)
    {
        var kept = new List<int>();
        for (var i = 0; i < count; i++)
        {
            if (keep(i))
                kept.Add(i);
        }
        return [.. kept];
    }

    /// <summary>The indices by key, largest first, and by index among equal keys.</summary>
    public static int[] Descending(IEnumerable<int> indices, Func<int, double> key)
    {
        var order = indices.ToArray();
        var keys = Array.ConvertAll(order, i => -key(i));
        Array.Sort(keys, order);
        for (int start = 0, end = 1; start < order.Length; start = end++)
        {
            while (end < order.Length && keys[end] == keys[start])
                end++;
            if (end - start > 1)
                order.AsSpan(start, end - start).Sort();
        }
        return order;
    }

    /// <summary>
    /// The largest of some amounts, or 0. On an array of doubles, LINQ's Max is several times slower.
    /// </summary>
    public static double Largest(ReadOnlySpan<double> amounts)
    {
        var largest = 0.0;
        foreach (var amount in amounts)
        {
            if (amount > largest)
                largest = amount;
        }
        return largest;
    }

    public static double Dot(double[] left, double[] right)
    {
        var sum = 0.0;
        for (var i = 0; i < left.Length; i++)
            sum += left[i] * right[i];
        return sum;
    }

    /// <summary>The running totals, starting with 0.</summary>
    public static double[] PrefixSums(ReadOnlySpan<double> items)
    {
        var sums = new double[items.Length + 1];
        for (var i = 0; i < items.Length; i++)
            sums[i + 1] = sums[i] + items[i];
        return sums;
    }

    /// <summary>The weights scaled to sum to 1, or equal shares if they are all 0.</summary>
    public static double[] Normalised(double[] weights)
    {
        var total = weights.Sum();
        return Array.ConvertAll(weights, weight => total > 0 ? weight / total : 1.0 / weights.Length);
    }

    /// <summary>How many items of an ascending array are below the value.</summary>
    public static int CountBelow<T>(T[] ascending, T value)
        where T : IComparable<T>
    {
        var low = 0;
        var high = ascending.Length;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            if (ascending[middle].CompareTo(value) < 0)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }
}
