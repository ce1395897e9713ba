using System.Diagnostics;
using System.Text.Json;

namespace SecurityGames.Tests;

/// <summary>What a finished process gave.</summary>
public sealed record Ran(int Exit, string Output, string Errors)
{
    public JsonElement Json => JsonDocument.Parse(Succeeded().Output).RootElement;

    public Ran Succeeded()
    {
        Assert.True(Exit == 0, $"exit {Exit}: {Errors}{Output}");
        return this;
    }

    public void Refused(params string[] expected)
    {
        Assert.Equal(2, Exit);
        Assert.All(expected, text => Assert.Contains(text, Errors, StringComparison.Ordinal));
        Assert.DoesNotContain("   at ", Errors, StringComparison.Ordinal);
    }
}

/// <summary>A test with a temporary folder of its own, in which it can run the tool.</summary>
public abstract class Scratch : IDisposable
{
    // The host's own build, which has none of the test packages beside it.
    protected static readonly string Tool = Path.Combine(
        Root,
        "scripts/host",
        Path.GetRelativePath(Path.Combine(Root, "tests"), AppContext.BaseDirectory),
        "secgames.dll"
    );

    protected string Folder { get; } = Directory.CreateTempSubdirectory("secgames-test").FullName;

    /// <summary>Environment variables for the programs that it starts.</summary>
    protected Dictionary<string, string> Variables { get; } = [];

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string? OnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);

    protected string At(string name) => Path.Combine(Folder, name);

    protected string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    protected string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name))!);
        File.WriteAllBytes(At(name), bytes);
        return At(name);
    }

    protected Ran Secgames(params string[] arguments) => Piped("", arguments);

    protected Ran Piped(string input, params string[] arguments) =>
        Finish(Start("dotnet", [Tool, .. arguments]), input);

    protected Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["LC_ALL"] = "de_DE.UTF-8", ["SECGAMES_CACHE"] = At("cache") },
        };
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    protected static Ran Finish(Process process, string input = "")
    {
        using (process)
        {
            var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
                process.Kill(entireProcessTree: true);
            process.WaitForExit();
            return new(process.ExitCode, output.Result.ReplaceLineEndings("\n"), errors.Result);
        }
    }
}
