using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace SecurityGames.Host;

/// <summary>Reads C# a submission at a time, with the Prelude loaded, and shows each value.</summary>
internal static class Repl
{
    public static int Run()
    {
        var interactive = !Console.IsInputRedirected;
        var options = ScriptCompiler.Options(Environment.CurrentDirectory).AddImports(typeof(Prelude).FullName!);
        if (interactive)
            Console.Error.WriteLine(
                "The Prelude is loaded: try Auto(Example2()). Ctrl-C stops a solver; #exit or Ctrl-D leaves."
            );
        var state = CSharpScript.RunAsync("", options).GetAwaiter().GetResult();
        while (ReadSubmission(interactive) is { } code)
        {
            try
            {
                state = Evaluate(state, code);
            }
            catch (CompilationErrorException failure)
            {
                ScriptCompiler.Report(failure.Diagnostics);
            }
            catch (Exception thrown)
            {
                ScriptErrors.Report(thrown);
            }
        }
        return ExitCode.Success;
    }

    private static ScriptState<object> Evaluate(ScriptState<object> state, string code)
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        });
        Deadline.Interruption = stop.Token;
        var next = state.ContinueWithAsync(code, catchException: _ => true).GetAwaiter().GetResult();
        if (next.Exception is { } thrown)
            ScriptErrors.Report(thrown);
        else if (next.ReturnValue is { } value)
            Prelude.Show(value);
        return next;
    }

    /// <summary>Lines up to the end of a whole submission. Two empty lines give up on an unfinished one.</summary>
    private static string? ReadSubmission(bool interactive)
    {
        var code = "";
        while (true)
        {
            if (interactive)
                Console.Error.Write(code.Length == 0 ? "> " : ". ");
            if (Console.ReadLine() is not { } line || line.Trim() == "#exit")
                return code.Length > 0 ? code : null;
            code += line + "\n";
            var isAbandoned = code.EndsWith("\n\n\n", StringComparison.Ordinal);
            if (isAbandoned || SyntaxFactory.IsCompleteSubmission(Cells.Parse(code)))
                return code;
        }
    }
}
