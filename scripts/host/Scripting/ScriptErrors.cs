using System.Diagnostics;

namespace SecurityGames.Host;

/// <summary>Reports what a script threw at the user's own lines, leaving out the library's.</summary>
internal static class ScriptErrors
{
    public static string Report(Exception thrown)
    {
        var cause = thrown is AggregateException { InnerException: { } first } ? first : thrown;
        var places = new StackTrace(cause, fNeedFileInfo: true)
            .GetFrames()
            .Where(frame => frame.GetMethod()?.Module.Assembly.Location == "" && frame.GetFileLineNumber() > 0)
            .Select(frame =>
                $"{ScriptSource.Shown(frame.GetFileName() ?? "")}({frame.GetFileLineNumber()},{frame.GetFileColumnNumber()})"
            )
            .Distinct()
            .ToList();
        var lead = places.Count > 0 ? $"{places[0]}: error: " : "error: ";
        IEnumerable<string> messages = cause is SecurityGamesException ours
            ? ours.Errors.Select(error => error.Message)
            : [Describe(cause)];
        var report = string.Join(
            '\n',
            messages
                .Select(message => lead + message)
                .Concat(places.Skip(1).Select(place => $"  called from {place}"))
                .Select(TerminalText.Safe)
        );
        Console.Error.WriteLine(report);
        return report;
    }

    private static string Describe(Exception thrown) =>
        $"{thrown.GetType().Name}: {thrown.Message.ReplaceLineEndings(" ")}{(thrown.InnerException is { } inner ? $" ({Describe(inner)})" : "")}";
}
