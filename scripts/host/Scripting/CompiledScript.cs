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
        CellTracker.Enter(-1);
        AssemblyLoadContext.Default.Resolving += LoadReferenced;

        // Roslyn gives a script's entry point these names, and passes it a slot for the host and one for the script.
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

    /// <summary>A library that the script references, or one that lies beside such a library.</summary>
    private Assembly? LoadReferenced(AssemblyLoadContext context, AssemblyName name)
    {
        var libraries = Inputs.Where(input => input.EndsWith(".dll", StringComparison.OrdinalIgnoreCase));
        var candidates = libraries.SelectMany(library => new[] { library, Beside(library) });
        var found = candidates.FirstOrDefault(IsWanted);
        return found is null ? null : context.LoadFromAssemblyPath(found);

        string Beside(string library) => Path.Combine(Path.GetDirectoryName(library)!, name.Name + ".dll");

        bool IsWanted(string path) => File.Exists(path) && AssemblyName.GetAssemblyName(path).Name == name.Name;
    }
}
