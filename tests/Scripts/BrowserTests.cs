namespace SecurityGames.Tests;

public class BrowserTests : InBrowser
{
    private const string Hostile = "<script>";

    [SkippableFact]
    public Task The_player_steps_offline_and_names_stay_text()
    {
        Write(
            "s.csx",
            $"""
            using static SecurityGames.Prelude;
            var game = Game(7, Target("{Hostile}", 9, 3), Target("<img src=x onerror=alert(1)>", 8, 3),
                Target("c", 8, 2), Target("d", 8, 2), Target("e", 7, 1));
            Show(RoundingSteps(game));
            """
        );
        Secgames("run", "s.csx", "--html", "player.html").Succeeded();
        return Visit("player.html", async page =>
        {
            await Expect("Step 1 ", () => page.ClickAsync(".back"));
            await Expect("Step 2 ", () => page.ClickAsync(".next"));
            await Expect("Step 3 ", () => page.Keyboard.PressAsync("ArrowRight"));
            Assert.Contains(Hostile, (await Visible(page, ".bars"))[0], StringComparison.Ordinal);

            async Task Expect(string heading, Func<Task> act)
            {
                await act();
                Assert.StartsWith(heading, Assert.Single(await Visible(page, ".frame h4")), StringComparison.Ordinal);
            }
        });
    }
}
