using System.Formats.Tar;

namespace SecurityGames;

/// <summary>Tells pipes, sockets and devices from regular files.</summary>
internal static class SpecialFiles
{
    /// <param name="path">A full path with every link followed.</param>
    public static bool Includes(string path)
    {
        if (OperatingSystem.IsWindows())
            return path.StartsWith(@"\\.\", StringComparison.Ordinal);
        if (IsUnder("/proc/") || (IsUnder("/dev/") && !IsUnder("/dev/shm/")))
            return true;
        return new FileInfo(path) is { Exists: true, Length: 0 } && !IsRegular(path);

        bool IsUnder(string folder) => path.StartsWith(folder, StringComparison.Ordinal);
    }

    // The tar writer is the one public part of .NET that tells a file's kind, and it does so without opening a pipe.
    private static bool IsRegular(string emptyFile)
    {
        using var archive = new MemoryStream();
        try
        {
            using var writer = new TarWriter(archive, leaveOpen: true);
            writer.WriteEntry(emptyFile, "file");
        }
        catch (IOException)
        {
            // It refuses a socket.
            return false;
        }

        archive.Position = 0;
        using var reader = new TarReader(archive);
        return reader.GetNextEntry()?.EntryType == TarEntryType.RegularFile;
    }
}
