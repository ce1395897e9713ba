using System.CommandLine;
using System.Text;
using SecurityGames;
using SecurityGames.Host;

using var warmUp = WarmUp.For(args);
Console.OutputEncoding = new UTF8Encoding(false);
var repl = new Command("repl", "Try the library interactively");
repl.SetAction(_ => Repl.Run());
const string Description =
    "Plans for security games with general defending requirements: "
    + "what to deploy, with which odds, and how far from optimal that provably is.";
var root = new RootCommand(Description)
{
    new SolveCommand(),
    new EvaluateCommand(),
    new CheckCommand(),
    new SampleCommand(),
    new SweepCommand(),
    new GenerateCommand(),
    new ExportCommand(),
    new RunCommand(),
    new CourseCommand(),
    new KernelCommand(),
    repl,
};

var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
if (parsed.Errors.Count > 0)
{
    foreach (var error in parsed.Errors)
        Terminal.Error(error.Message);
    var command = parsed.CommandResult.Command;
    var help = command == root ? "--help" : $"{command.Name} --help";
    Console.Error.WriteLine($"See 'secgames {help}'.");
    return ExitCode.BadInput;
}

// The line is made while there is memory for it. Any thread may be the one that runs out.
var outOfMemory = $"error: the memory ran out at {Memory.InWords(Memory.Available)}; try a smaller game or --support";
AppDomain.CurrentDomain.UnhandledException += (_, unhandled) =>
{
    if (!Memory.RanOut((Exception)unhandled.ExceptionObject))
        return;
    Console.Error.WriteLine(outOfMemory);
    Environment.Exit(ExitCode.Failed);
};

try
{
    return parsed.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (SecurityGamesException failure)
{
    foreach (var error in failure.Errors)
        Terminal.Error(error.Message);
    return failure.Errors.All(error => error is InputError) ? ExitCode.BadInput : ExitCode.Failed;
}
catch (Exception failure) when (Memory.RanOut(failure))
{
    Console.Error.WriteLine(outOfMemory);
    return ExitCode.Failed;
}
catch (IOException failure)
{
    Terminal.Error(failure.Message);
    return ExitCode.Failed;
}
