namespace SecurityGames.Host;

/// <summary>A script's full path and text.</summary>
internal sealed record ScriptSource(string Path, string Text)
{
    /// <summary>Whether it is to be compiled for speed, at the cost of exact lines in errors.</summary>
    public bool Optimize { get; init; }

    public string Folder => System.IO.Path.GetDirectoryName(Path)!;

    public static ScriptSource Read(string path) => InputFile.Read(path, input =>
        {
            using var reader = new TextFile(input, Terminal.Warn).Open();
            return new ScriptSource(System.IO.Path.GetFullPath(path), reader.ReadToEnd());
        });

    /// <summary>A file as errors name it: relative to the working folder, if it is under that.</summary>
    public static string Shown(string path) =>
        System.IO.Path.IsPathRooted(path)
        && System.IO.Path.GetRelativePath(Environment.CurrentDirectory, path) is var relative
        && !relative.StartsWith("..", StringComparison.Ordinal)
            ? relative
            : path;
}
