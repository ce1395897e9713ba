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

        // Roslyn gives a script's entry point these names, and passes it a slot for the host and one for the script.
        var assembly = new ScriptContext(Inputs).LoadFromStream(new MemoryStream(Image));
        var start = assembly
            .GetType("Submission#0")!
            .GetMethod("<Factory>")!
            .CreateDelegate<Func<object?[], Task<object?>>>();
        try
        {
            var result = start(new object?[2]).GetAwaiter().GetResult();
            if (result is not (null or int))
                Prelude.Show(result);
            return (result is int exit ? exit : Environment.ExitCode, null);
        }
        catch (Exception thrown)
        {
            var error = ScriptErrors.Of(thrown);
            Console.Error.WriteLine(error);
            return (ExitCode.Failed, error);
        }
    }
}
