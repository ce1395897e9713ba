using System.Runtime.ExceptionServices;

namespace SecurityGames;

/// <summary>
/// Runs independent work on several cores. The split is fixed, so results do not depend on the machine.
/// </summary>
internal static class Parallelism
{
    public static T[] Map<T>(int count, Func<int, T> work)
    {
        var results = new T[count];
        For(count, i => results[i] = work(i));
        return results;
    }

    public static (TFirst First, TSecond Second) Both<TFirst, TSecond>(Func<TFirst> first, Func<TSecond> second)
    {
        var results = Map<object?>(2, i => i == 0 ? first() : second());
        return ((TFirst)results[0]!, (TSecond)results[1]!);
    }

    public static void For(int count, Action<int> work)
    {
        try
        {
            Parallel.For(0, count, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
