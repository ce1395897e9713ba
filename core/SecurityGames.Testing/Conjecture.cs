using FsCheck;
using FsCheck.Fluent;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace SecurityGames.Testing;

/// <summary>How a conjecture fared.</summary>
/// <param name="Cases">The random cases tried, up to the first that failed.</param>
/// <param name="NonTrivial">How many of those that passed were of the kind that tests it.</param>
/// <param name="Seed">The seed that repeats the run.</param>
/// <param name="Counterexample">The smallest failing case found, or null if there was none.</param>
/// <param name="Thrown">What the claim threw on that case, if it did not simply return false.</param>
public sealed record Verdict<T>(int Cases, int NonTrivial, long Seed, T? Counterexample, Exception? Thrown)
    where T : class
{
    /// <summary>Whether every case passed.</summary>
    public bool Holds => Counterexample is null;

    /// <inheritdoc/>
    public override string ToString() =>
        Counterexample switch
        {
            null => $"held in {Cases} cases, {NonTrivial} of them non-trivial (seed {Seed})",
            _ => $"false at case {Cases} (seed {Seed}), which shrinks to {Counterexample}"
                + (
                    Counterexample is Game game
                        ? $": {string.Join(", ", [.. game.Targets, .. game.Edges.Cast<object>()])}"
                        : ""
                )
                + (Thrown is null ? "" : $"; it threw {Thrown.GetType().Name}: {Thrown.Message}"),
        };
}

/// <summary>Runs a claim through FsCheck and returns the outcome as a value.</summary>
public static class Conjecture
{
    /// <summary>Tries the claim on random cases, and shrinks the first on which it is false or throws.</summary>
    /// <param name="inputs">Where cases come from, such as <see cref="Generators.Games"/>.</param>
    /// <param name="claim">What should be true of each.</param>
    /// <param name="nonTrivial">Which cases to count as a real test; all, by default.</param>
    /// <param name="cases">How many to try.</param>
    /// <param name="seed">Fixes the cases.</param>
    public static Verdict<T> Test<T>(
        Arbitrary<T> inputs,
        Func<T, bool> claim,
        Func<T, bool>? nonTrivial = null,
        int cases = 200,
        long seed = 0
    )
        where T : class
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cases);
        var verdict = new Verdict<T>(0, 0, seed, null, null);
        var config = Config
            .Quick.WithMaxTest(cases)
            .WithReplay(unchecked((ulong)seed), 0x9E3779B97F4A7C15)
            .WithRunner(new SilentRunner());
        Prop.ForAll(inputs, Record).Check(config);
        return verdict;

        // FsCheck moves only to cases that still fail, so the last failure is the smallest.
        bool Record(T input)
        {
            var (holds, thrown) = Try(claim, input);
            if (verdict.Holds)
                verdict = verdict with
                {
                    Cases = verdict.Cases + 1,
                    NonTrivial =
                        verdict.NonTrivial + (holds && (nonTrivial is null || Try(nonTrivial, input).Holds) ? 1 : 0),
                };
            if (!holds)
                verdict = verdict with { Counterexample = input, Thrown = thrown };
            return holds;
        }
    }

    private static (bool Holds, Exception? Thrown) Try<T>(Func<T, bool> claim, T input)
    {
        try
        {
            return (claim(input), null);
        }
        catch (Exception thrown)
        {
            return (false, thrown);
        }
    }

    private sealed class SilentRunner : IRunner
    {
        public void OnStartFixture(Type type) { }

        public void OnArguments(
            int number,
            FSharpList<object> arguments,
            FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> every
        ) { }

        public void OnShrink(FSharpList<object> arguments, FSharpFunc<FSharpList<object>, string> everyShrink) { }

        public void OnFinished(string name, TestResult result) { }
    }
}
