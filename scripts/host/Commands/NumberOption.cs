using System.CommandLine;

namespace SecurityGames.Host;

/// <summary>
/// An option whose value is a number. It is kept boxed, since the library's code for each nullable type would have to
/// be compiled at every start, which costs a small solve a twentieth of its time.
/// </summary>
internal sealed record NumberOption<T>(Option<object?> Boxed)
    where T : struct
{
    public static implicit operator Option(NumberOption<T> option) => option.Boxed;
}
