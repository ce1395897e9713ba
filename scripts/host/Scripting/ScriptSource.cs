namespace SecurityGames.Host;

/// <summary>A script's full path and text.</summary>
internal sealed record ScriptSource(string Path, string Text)
{
    /// <summary>Whether it is to be compiled for speed, at the cost of exact lines in errors.</summary>
    public bool Optimize { get; init; }

    public string Folder => System.IO.Path.GetDirectoryName(Path)!;

    public static ScriptSource Read(string path, Action<string>? warn) =>
        InputFile.Read(path, input => new ScriptSource(System.IO.Path.GetFullPath(path), TextOf(input, warn)));

    /// <summary>A file as errors name it: relative to the working folder, if it is under that.</summary>
    public static string Shown(string path)
    {
        if (!System.IO.Path.IsPathRooted(path))
            return path;
        var relative = System.IO.Path.GetRelativePath(Environment.CurrentDirectory, path);
        return relative.StartsWith("..", StringComparison.Ordinal) ? path : relative;
    }

    private static string TextOf(InputFile input, Action<string>? warn)
    {
        using var reader = new TextFile(input, warn).Open();
        return reader.ReadToEnd();
    }
}
