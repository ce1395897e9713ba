using LanguageExt;

namespace SecurityGames;

/// <summary>
/// Writes files whole or not at all: each goes to a temporary file, and they are renamed once all are complete.
/// </summary>
internal static class OutputFiles
{
    /// <summary>Refuses paths that cannot be written, that repeat, or that are also inputs.</summary>
    public static void Check(IEnumerable<string?> outputs, params IEnumerable<string?> inputs)
    {
        var comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        var read = inputs.OfType<string>().Where(File.Exists).Select(Resolve).ToHashSet(comparer);
        var written = new System.Collections.Generic.HashSet<string>(comparer);
        foreach (var path in outputs.OfType<string>())
        {
            Guarded(path, () =>
            {
                var real = Resolve(path);
                if (read.Contains(real))
                    throw Failure.Input("it is also an input, and would be overwritten", path);
                if (!written.Add(real))
                    throw Failure.Input("it is named for two outputs", path);
                RequireWritable(real, path);
            });
        }
    }

    public static Fin<Unit> TryWrite(params Output[] outputs) => TryWrite(() => outputs);

    public static Fin<Unit> TryWrite(Func<Output[]> outputs) =>
        Failure.Catch(() =>
        {
            Write(outputs());
            return Unit.Default;
        });

    public static void Write(params IReadOnlyList<Output> outputs)
    {
        Check(outputs.Select(output => output.Path));
        using var temporaries = new TemporaryFiles();
        var staged = new List<Staged>();
        foreach (var output in outputs)
            Guarded(output.Path, () => staged.Add(Stage(output, temporaries)));
        temporaries.Uninterrupted(() =>
        {
            foreach (var file in staged)
                Guarded(file.Output.Path, () => File.Move(file.Temporary, file.Real, overwrite: true));
        });
    }

    public static void CreateFolder(string path) => Guarded(path, () => Directory.CreateDirectory(path));

    /// <summary>The extension, in lower case, which must be one of those allowed.</summary>
    public static string Extension(string path, params string[] allowed) =>
        Array.Find(allowed, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
        ?? throw Failure.Input($"the name must end in {string.Join(" or ", allowed)}, which chooses the format", path);

    private static void RequireWritable(string real, string path)
    {
        if (Directory.Exists(real))
            throw Failure.Input("this is a folder, not a file", path);
        if (SpecialFiles.Includes(real))
            throw Failure.Input("it is a device, a pipe or a socket, not a file", path);
        if (File.Exists(real) && new FileInfo(real).IsReadOnly)
            throw Failure.Input("it is read-only", path);

        // The only sure test of a folder's permissions is to make a file in it.
        using var probe = new TemporaryFiles();
        probe.CreateBeside(real).Dispose();
    }

    private static Staged Stage(Output output, TemporaryFiles temporaries)
    {
        var real = Resolve(output.Path);
        using var stream = temporaries.CreateBeside(real);

        // A plan that its owner made private stays private.
        if (!OperatingSystem.IsWindows() && output.IsPrivate)
            File.SetUnixFileMode(stream.SafeFileHandle, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        else if (!OperatingSystem.IsWindows() && File.Exists(real))
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(real));
        output.Write(stream);
        stream.Flush(flushToDisk: true);
        return new(output, real, stream.Name);
    }

    /// <summary>The path with every link followed, so that two names for one file compare equal.</summary>
    private static string Resolve(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } folder)
            return full;
        var file = new FileInfo(Path.Combine(Resolve(folder), Path.GetFileName(full)));
        return file.LinkTarget is null
            ? file.FullName
            : Resolve(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private static void Guarded(string path, Action act)
    {
        try
        {
            act();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = failure switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                UnauthorizedAccessException => "permission is denied",
                _ => failure.Message,
            };
            throw Failure.Input($"it cannot be written: {cause}", path);
        }
    }

    /// <summary>An output, the file that it will replace, and the file that holds it until then.</summary>
    private sealed record Staged(Output Output, string Real, string Temporary);
}
