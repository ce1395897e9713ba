// Loads the packed library as dotnet-script's REPL does: each assembly from the NuGet cache, and no native file copied.
using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json.Nodes;

var assets = JsonNode.Parse(File.ReadAllText(args[0]))!;
var cache = assets["packageFolders"]!.AsObject().First().Key;
var assemblies =
    from package in assets["targets"]!.AsObject().First().Value!.AsObject()
    from file in package.Value!["runtime"]?.AsObject() ?? []
    select Path.Combine(cache, (string)assets["libraries"]![package.Key]!["path"]!, file.Key);
AssemblyLoadContext.Default.Resolving += (context, name) =>
    assemblies.FirstOrDefault(path => Path.GetFileNameWithoutExtension(path) == name.Name) is { } found
        ? context.LoadFromAssemblyPath(found)
        : null;

var prelude = Assembly.Load("SecurityGames").GetType("SecurityGames.Prelude")!;
dynamic Call(string function, params object?[] arguments) => prelude.GetMethod(function)!.Invoke(null, arguments)!;

// Lemma 5's game has sharing, so solving it takes OR-Tools; the chart takes Skia.
double loss = Call("OptimalMixed", (object)Call("BipartiteGap", 2, 1).WithBudget(2.0), 0L, null, null).Loss;
Call("WriteChart", (object)Call("BarChart", "Loss", "loss", new[] { "plan" }, new[] { loss }), "chart.png");
return Math.Abs(loss - 0.9) < 1e-6 ? 0 : 1;
