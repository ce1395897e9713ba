using System.ComponentModel;

namespace SecurityGames.Host;

/// <summary>The names that dotnet-script gives every script.</summary>
public static class ScriptGlobals
{
    /// <summary>The arguments after <c>--</c>.</summary>
    public static IList<string> Args { get; internal set; } = [];

    /// <summary>Prints a value.</summary>
    public static void Print(object? value) => Prelude.Show(value);
}

/// <summary>Called by the code that the host puts in place of a cell's marker.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CellTracker
{
    internal static int Current { get; private set; } = -1;

    /// <summary>Notes which cell is running.</summary>
    public static void Enter(int cell) => Current = cell;
}
