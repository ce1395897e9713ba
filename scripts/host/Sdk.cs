using System.Diagnostics;

namespace SecurityGames.Host;

/// <summary>Runs the .NET SDK, for the few things that the tool has it build or restore.</summary>
internal static class Sdk
{
    /// <summary>What it printed. If it fails, so does this, with its errors.</summary>
    public static string Run(string purpose, string folder, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // A build server that lived on would keep our pipes open.
            Environment = { ["MSBUILDDISABLENODEREUSE"] = "1", ["DOTNET_NOLOGO"] = "1" },
        };
        try
        {
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? output
                : throw Failure.Solver($"could not {purpose}: {Summary(output + errors.Result)}");
        }
        catch (System.ComponentModel.Win32Exception)
        {
            throw Failure.Solver($"could not {purpose}: that takes the .NET SDK, and there is no dotnet on the PATH");
        }
    }

    private static string Summary(string printed)
    {
        var lines = printed.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var errors = lines
            .Where(line => line.Contains(": error ", StringComparison.Ordinal))
            .Select(line => line.Split(": error ")[1].Split(" [")[0]);
        return string.Join(' ', errors.Any() ? errors.Distinct() : lines);
    }
}
