using LanguageExt;
using LanguageExt.Common;

namespace SecurityGames;

/// <summary>Something wrong with what the caller supplied.</summary>
/// <param name="Cause">What is wrong and, where there is one, the remedy.</param>
/// <param name="File">The file, if the input came from one.</param>
/// <param name="Line">The line or spreadsheet row, counted from 1.</param>
public sealed record InputError(string Cause, string? File = null, int? Line = null) : Expected(Cause, 2, default)
{
    /// <summary>The cause, after its file and line.</summary>
    public override string Message =>
        File is null ? Cause
        : Line is null ? $"{File}: {Cause}"
        : $"{File}:{Line}: {Cause}";

    /// <inheritdoc/>
    public override string ToString() => Message;
}

/// <summary>A solver could not finish on valid input.</summary>
/// <param name="Cause">What went wrong.</param>
public sealed record SolverError(string Cause) : Expected(Cause, 1, default)
{
    /// <inheritdoc/>
    public override string ToString() => Cause;
}

/// <summary>Carries failures to callers, such as scripts, that take results unwrapped.</summary>
public sealed class SecurityGamesException : Exception
{
    internal SecurityGamesException(params IEnumerable<Error> errors) => Errors = [.. errors];

    /// <summary>Every failure: each an <see cref="InputError"/> or a <see cref="SolverError"/>.</summary>
    public ValueArray<Error> Errors { get; }

    /// <summary>The failures, one a line.</summary>
    public override string Message => string.Join('\n', Errors.Select(error => error.Message));
}

/// <summary>Failures are thrown inside the library and become values at its public surface.</summary>
internal static class Failure
{
    public static SecurityGamesException Input(string cause, string? file = null, int? line = null) =>
        new(new InputError(cause, file, line));

    public static SecurityGamesException Solver(string cause) => new(new SolverError(cause));

    public static Fin<T> Catch<T>(Func<T> work)
    {
        try
        {
            return Fin<T>.Succ(work());
        }
        catch (SecurityGamesException failure)
        {
            return Fin<T>.Fail(failure.Errors.Count == 1 ? failure.Errors[0] : Error.Many(failure.Errors.Raw));
        }
    }

    public static T OrThrow<T>(this Fin<T> result) =>
        result.IsSucc
            ? (T)result
            : throw ((Error)result is ManyErrors many ? new SecurityGamesException(many.Errors) : new((Error)result));
}

/// <summary>Gathers input errors so that they are reported together.</summary>
internal sealed class ErrorList
{
    private const int MostListed = 100;
    private readonly List<InputError> errors = [];
    private long count;

    public bool IsFull => count >= MostListed;

    public void Add(string cause, string? file = null, int? line = null)
    {
        if (count++ < MostListed)
            errors.Add(new(cause, file, line));
    }

    /// <summary>Adds an error unless the number is finite and not negative.</summary>
    public void RequireAmount(double number, string what)
    {
        if (!Tolerance.IsAmount(number))
            Add($"{what} is {Words.Of(number)}, but must be {Tolerance.AmountRule}");
    }

    public void ThrowIfAny()
    {
        // Some faults show only once a whole file is read, but are listed where they stand.
        List<InputError> listed = [.. errors.OrderBy(error => error.Line ?? int.MaxValue)];
        if (IsFull)
            listed.Add(new($"only the first {MostListed} errors are listed; mend them to see any others"));
        if (count > 0)
            throw new SecurityGamesException(listed);
    }
}
