using System.Reflection;
using System.Runtime.Loader;

namespace SecurityGames.Host;

/// <summary>A script ready to run, which needs no compiler.</summary>
/// <param name="Image">The assembly, with its debugging information embedded.</param>
/// <param name="Inputs">The files that it loads or references.</param>
internal sealed record CompiledScript(byte[] Image, string[] Inputs)
{
    /// <summary>The exit code and, if the script threw, the error as it was printed.</summary>
    public (int Exit, string? Error) Run(string[] arguments)
    {
        ScriptGlobals.Args = [.. arguments];
        var folders = Inputs.Where(input => input.EndsWith(".dll", StringComparison.OrdinalIgnoreCase)).ToList();
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            folders
                .SelectMany(library =>
                    new[] { library, Path.Combine(Path.GetDirectoryName(library)!, name.Name + ".dll") }
                )
                .FirstOrDefault(path => File.Exists(path) && AssemblyName.GetAssemblyName(path).Name == name.Name)
                is { } found
                ? context.LoadFromAssemblyPath(found)
                : null;

        var assembly = AssemblyLoadContext.Default.LoadFromStream(new MemoryStream(Image));
        var start = assembly
            .GetType("Submission#0")!
            .GetMethod("<Factory>")!
            .CreateDelegate<Func<object?[], Task<object?>>>();
        try
        {
            var result = start(new object?[2]).GetAwaiter().GetResult();
            if (result is not (null or int))
                Prelude.Show(result);
            return (result is int exit ? exit : ExitCode.Success, null);
        }
        catch (Exception thrown)
        {
            return (ExitCode.Failed, ScriptErrors.Report(thrown));
        }
    }
}
