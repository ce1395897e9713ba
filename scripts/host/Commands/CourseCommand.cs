using System.CommandLine;

namespace SecurityGames.Host;

internal sealed class CourseCommand : Command
{
    private readonly Option<string> output = new("--out")
    {
        Required = true,
        HelpName = "FOLDER",
        Description = "Where the pages and the lessons' scripts go",
    };

    public CourseCommand()
        : base("course", "Write the course: an index, the lessons and the playground")
    {
        Add(output);
        SetAction(parsed => Run(parsed.GetRequiredValue(output)));
    }

    private static int Run(string folder)
    {
        OutputFiles.CreateFolder(folder);
        OutputFiles.Check([In("index.html")]);
        var playground = Task.Run(PlaygroundPage.Document);
        ScriptSource[] lessons =
        [
            .. Resources
                .In("lessons")
                .Where(name => name.EndsWith(".csx", StringComparison.Ordinal))
                .Select(name => new ScriptSource(Path.GetFullPath(In(Path.GetFileName(name))), Resources.Text(name))),
        ];

        var index = Prose.Of(Resources.Text("lessons/index.md"), folder);
        OutputFiles.Write([
            Page.OutputFor(In("index.html"), "Security games: a course", () => [index]),
            .. lessons.Select((_, place) => PageOf(lessons, place)),
            .. lessons
                .Where(IsUnedited)
                .Select(lesson => Output.Text(lesson.Path, writer => writer.Write(lesson.Text))),
            Output.Text(In("playground.html"), writer => writer.Write(playground.GetAwaiter().GetResult())),
        ]);
        Terminal.Print(
            new Block.Paragraph($"Wrote {lessons.Length} lessons and the playground. Open {In("index.html")}.")
        );
        return ExitCode.Success;

        string In(string name) => Path.Combine(folder, name);
    }

    private static Output PageOf(ScriptSource[] lessons, int place)
    {
        var lesson = lessons[place];
        var compiled = ScriptCompiler.Compile(lesson) ?? throw Failure.Solver($"{lesson.Path} does not compile");
        using var recording = new Recording();
        if (recording.During(() => compiled.Run([])).Error is not null)
            throw Failure.Solver($"{lesson.Path} failed");

        var links = Html.Of(
            $"""
            <nav>{Neighbour(place - 1, "← Previous")}<a href="index.html">The course</a>{Neighbour(place + 1, "Next →")}
            <a href="playground.html">Playground</a>
            <a href="{Path.GetFileName(lesson.Path)}">This lesson's script</a></nav>
            """
        );
        return NotebookPage.OutputFor(
            Path.ChangeExtension(lesson.Path, "html"),
            new(lesson, recording, error: null),
            links
        );

        Html Neighbour(int other, string text) =>
            lessons.ElementAtOrDefault(other) is { } there
                ? Html.Of($"<a href=\"{Path.GetFileNameWithoutExtension(there.Path)}.html\">{text}</a>")
                : Html.Empty;
    }

    // Students work in these files, so one that differs is theirs.
    private static bool IsUnedited(ScriptSource lesson)
    {
        var isEdited = File.Exists(lesson.Path) && File.ReadAllText(lesson.Path) != lesson.Text;
        if (isEdited)
            Terminal.Warn(
                $"kept {ScriptSource.Shown(lesson.Path)}, which differs from the lesson; delete it to get a fresh copy"
            );
        return !isEdited;
    }
}
