using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SecurityGames.Host;

/// <summary>
/// Runs a script again whenever it or a file that it loads is saved. Each run is a process of its own.
/// </summary>
internal static class Watcher
{
    /// <summary>Tells a run that it is watched.</summary>
    private const string Variable = "SECGAMES_WATCHED";

    /// <summary>
    /// Editors save in many ways, some of which file notifications miss, so the files are simply looked at.
    /// </summary>
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromSeconds(0.2);

    public static bool IsWatched { get; } = Environment.GetEnvironmentVariable(Variable) is not null;

    /// <summary>Until Ctrl-C.</summary>
    public static int Run(string script, string? page)
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        var start = new ProcessStartInfo(
            BuiltIn.Command[0],
            [.. BuiltIn.Command[1..], .. Environment.GetCommandLineArgs()[1..]]
        )
        {
            Environment = { [Variable] = "1" },
        };
        while (!stop.IsCancellationRequested)
        {
            var files = FilesOf(script);
            var saved = Array.ConvertAll(files, File.GetLastWriteTimeUtc);
            Console.Error.WriteLine(SafeText.Of($"Running {script}. Save it to run it again; Ctrl-C ends."));
            using var run = Process.Start(start)!;
            while (files.Select(File.GetLastWriteTimeUtc).SequenceEqual(saved) && !stop.IsCancellationRequested)
                stop.Token.WaitHandle.WaitOne(BetweenLooks);

            // A save may take several steps.
            Thread.Sleep(BetweenLooks);
            run.Kill(entireProcessTree: true);
            run.WaitForExit();
        }

        if (page is not null)
            File.Delete(SignalOf(page));
        return ExitCode.Success;

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }
    }

    /// <summary>
    /// A page opened from disk cannot fetch, but it can load a script. So it keeps loading a small one beside it, which
    /// reloads any page that is older.
    /// </summary>
    public static (Html InPage, Output Signal) Reloading(string page)
    {
        var stamp = Words.Of(DateTimeOffset.UtcNow.ToUnixTimeMilliseconds());
        var script = Html.Of(
            $$"""
            <script data-signal="{{Uri.EscapeDataString(Path.GetFileName(SignalOf(page)))}}">
            window.pageStamp = {{stamp}};
            window.watching ??= setInterval((signal) => {
              const script = Object.assign(document.createElement("script"), { src: `${signal}?${Date.now()}` });
              script.onload = script.onerror = () => script.remove();
              document.head.append(script);
            }, 500, document.currentScript.dataset.signal);
            </script>
            """
        );
        return (
            script,
            Output.Text(SignalOf(page), writer => writer.WriteLine($"if (pageStamp < {stamp}) location.reload();"))
        );
    }

    private static string SignalOf(string page) => page + ".watch.js";

    private static string[] FilesOf(string script) =>
        Failure
            .Catch(() =>
            {
                var source = ScriptSource.Read(script, warn: null);
                return (string[])[script, .. Directives.Of(source.Text, source.Folder).Loaded];
            })
            .IfFail([script]);
}
