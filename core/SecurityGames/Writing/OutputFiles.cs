using System.Text;
using LanguageExt;

namespace SecurityGames;

/// <summary>A file to be written.</summary>
internal sealed record Output(string Path, Action<Stream> Write)
{
    /// <summary>The output, if a path was given for it.</summary>
    public static Output[] If(string? path, Func<string, Output> output) => path is null ? [] : [output(path)];

    /// <param name="path">Where it goes.</param>
    /// <param name="write">Writes its content.</param>
    /// <param name="marked">Whether to start with a byte-order mark, without which Excel misreads accents.</param>
    public static Output Text(string path, Action<TextWriter> write, bool marked = false) => new(path, stream =>
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(marked), 1 << 16, leaveOpen: true)
            {
                NewLine = "\n",
            };
            write(writer);
        });
}

/// <summary>Writes files whole or not at all: each goes to a temporary file, and they are renamed once all are complete.</summary>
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
                if (Directory.Exists(real))
                    throw Failure.Input("this is a folder, not a file", path);
                if (IsSpecial(real))
                    throw Failure.Input("it is a device, not a file", path);
                if (File.Exists(real) && new FileInfo(real).IsReadOnly)
                    throw Failure.Input("it is read-only", path);
                new FileStream(
                    Temporary(real),
                    FileMode.CreateNew,
                    FileAccess.Write,
                    FileShare.None,
                    1,
                    FileOptions.DeleteOnClose
                ).Dispose();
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
        var staged = outputs
            .Select(output => (Output: output, Real: Resolve(output.Path), Temporary: Temporary(Resolve(output.Path))))
            .ToList();
        try
        {
            foreach (var (output, real, temporary) in staged)
            {
                Guarded(output.Path, () =>
                {
                    using var stream = new FileStream(
                        temporary,
                        FileMode.CreateNew,
                        FileAccess.Write,
                        FileShare.None,
                        1 << 16
                    );
                    // A plan that its owner made private stays private.
                    if (!OperatingSystem.IsWindows() && File.Exists(real))
                        File.SetUnixFileMode(temporary, File.GetUnixFileMode(real));
                    output.Write(stream);
                    stream.Flush(flushToDisk: true);
                });
            }
            foreach (var (output, real, temporary) in staged)
                Guarded(output.Path, () => File.Move(temporary, real, overwrite: true));
        }
        finally
        {
            foreach (var file in staged.Where(file => File.Exists(file.Temporary)))
                File.Delete(file.Temporary);
        }
    }

    public static void CreateFolder(string path) => Guarded(path, () => Directory.CreateDirectory(path));

    /// <summary>The extension, in lower case, which must be one of those allowed.</summary>
    public static string Extension(string path, params string[] allowed) =>
        Array.Find(allowed, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
        ?? throw Failure.Input($"the name must end in {string.Join(" or ", allowed)}, which chooses the format", path);

    private static bool IsSpecial(string real) =>
        real.StartsWith("/proc/", StringComparison.Ordinal)
        || (
            real.StartsWith("/dev/", StringComparison.Ordinal)
            && !real.StartsWith("/dev/shm/", StringComparison.Ordinal)
        );

    private static string Temporary(string real) =>
        Path.Combine(Path.GetDirectoryName(real)!, $".secgames-{Path.GetRandomFileName()}.tmp");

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
            throw Failure.Input(
                failure switch
                {
                    DirectoryNotFoundException => "it cannot be written: its folder does not exist",
                    UnauthorizedAccessException => "it cannot be written: permission is denied",
                    _ => $"it cannot be written: {failure.Message}",
                },
                path
            );
        }
    }
}
