using System.Text;

namespace SecurityGames;

/// <summary>A file to be written.</summary>
internal sealed record Output(string Path, Action<Stream> Write)
{
    /// <summary>Whether only its owner may read it.</summary>
    public bool IsPrivate { get; init; }

    /// <summary>The output, if a path was given for it.</summary>
    public static Output[] If(string? path, Func<string, Output> output) => path is null ? [] : [output(path)];

    /// <param name="path">Where it goes.</param>
    /// <param name="write">Writes its content.</param>
    /// <param name="marked">Whether to start with a byte-order mark, without which Excel misreads accents.</param>
    public static Output Text(string path, Action<TextWriter> write, bool marked = false)
    {
        return new(path, WriteText);

        void WriteText(Stream stream)
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(marked), Buffers.Size, leaveOpen: true);
            writer.NewLine = "\n";
            write(writer);
        }
    }
}
