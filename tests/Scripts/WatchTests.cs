namespace SecurityGames.Tests;

[Trait("Category", "Slow")]
public class WatchTests : InBrowser
{
    [SkippableFact]
    public async Task Saving_a_loaded_file_runs_the_script_again_and_reloads_its_page()
    {
        Skip.If(OperatingSystem.IsWindows());
        Write("part.csx", "var half = 21;");
        Write("s.csx", "#load \"part.csx\"\nWriteLine($\"twice is {2 * half}\");");
        var process = Start("dotnet", Tool, "run", "s.csx", "--html", "page.html", "--watch");
        using var watch = new Conversation(process, process.StandardOutput);

        Assert.True(SpinWait.SpinUntil(() => File.Exists(At("page.html.watch.js")), TimeSpan.FromMinutes(1)));

        await Visit("page.html", async page =>
        {
            var reloaded = page.WaitForNavigationAsync(new() { Timeout = 120_000 });
            Write("part.csx", "var half = 50;");
            await reloaded;
            Assert.Contains("twice is 100", Assert.Single(await Visible(page, "main")), StringComparison.Ordinal);
        });
        watch.Signal("TERM");
        Assert.Equal(0, watch.Exit());
        Assert.False(File.Exists(At("page.html.watch.js")));
    }
}
