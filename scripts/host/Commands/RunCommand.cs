using System.CommandLine;
using System.CommandLine.Parsing;

namespace SecurityGames.Host;

internal sealed class RunCommand : Command
{
    private readonly Argument<string> script = new("SCRIPT.csx")
    {
        Description = "A C# script. It is trusted code, and can do whatever you can",
    };
    private readonly Argument<string[]> arguments = new("ARGS") { Description = "After --: the script's Args" };
    private readonly Option<string?> html = Flags.Text(
        "--html",
        "FILE",
        "Write the notebook and its output as one page"
    );
    private readonly Option<bool> optimize = new("--optimize")
    {
        Description = "Compile for speed; the lines in errors may be less exact",
    };

    public RunCommand()
        : base("run", "Run a script or notebook")
    {
        Add(script);
        Add(arguments);
        this.AddAll(html, optimize);
        Validators.Add(RefuseUnknownOptions);
        SetAction(Run);
    }

    // A mistyped option would otherwise pass silently to the script.
    private void RefuseUnknownOptions(CommandResult result)
    {
        var given = result.GetResult(arguments)?.Tokens.Select(token => token.Value) ?? [];
        var afterDashes = Environment.GetCommandLineArgs().SkipWhile(argument => argument != "--").Skip(1).Count();
        var beforeDashes = given.SkipLast(afterDashes);
        var unknown = beforeDashes.FirstOrDefault(argument => argument.StartsWith("--", StringComparison.Ordinal));
        if (unknown is not null)
            result.AddError($"{unknown} is no option of run; put the script's own options after --");
    }

    private int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(script);
        var page = parsed.GetValue(html);
        var source = ScriptSource.Read(path) with { Optimize = parsed.GetValue(optimize) };
        OutputFiles.Check([page], path);
        if (ScriptCache.Compiled(source) is not { } compiled)
            return ExitCode.Failed;
        OutputFiles.Check([page], compiled.Inputs);

        var words = parsed.GetValue(arguments) ?? [];
        if (page is null)
            return compiled.Run(words).Exit;

        // The script may change the working folder.
        var destination = Path.GetFullPath(page);
        using var recording = new Recording();
        var (exit, error) = recording.During(() => compiled.Run(words));
        // A page from a run that worked is worth more than one from a run that did not.
        if (error is null || !File.Exists(destination))
            OutputFiles.Write(NotebookPage.OutputFor(destination, new(source, recording, error), Html.Empty));
        return exit;
    }
}
