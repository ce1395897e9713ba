using PuppeteerSharp;

namespace SecurityGames.Tests;

public class BrowserTests : Scratch
{
    private const string Hostile = "<script>";

    [SkippableFact]
    public async Task The_player_steps_offline_and_names_stay_text()
    {
        var chromium = OnPath("chromium") ?? OnPath("chromium-browser") ?? OnPath("google-chrome");
        Skip.If(chromium is null, "Chromium is not installed");
        Write(
            "s.csx",
            $"""
            using static SecurityGames.Prelude;
            var game = Game(7, Target("{Hostile}", 9, 3), Target("<img src=x onerror=alert(1)>", 8, 3),
                Target("c", 8, 2), Target("d", 8, 2), Target("e", 7, 1));
            Show(RoundingSteps(game));
            WriteReport(Patching(Game(7, game.Targets, [Edge("{Hostile}", "c", 0.5)])), "report.html");
            """
        );
        Secgames("run", "s.csx", "--html", "player.html").Succeeded();

        string[] flags =
        [
            "--disable-gpu",
            "--disable-quic",
            "--disable-component-update",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ];
        await using var browser = await Puppeteer.LaunchAsync(new() { ExecutablePath = chromium, Args = flags });
        await using var page = await browser.NewPageAsync();
        var trouble = new System.Collections.Concurrent.ConcurrentBag<string>();
        string[] pages = [new Uri(At("player.html")).AbsoluteUri, new Uri(At("report.html")).AbsoluteUri];
        page.Console += (_, message) => trouble.Add(message.Message.Text);
        page.PageError += (_, error) => trouble.Add(error.Message);
        page.Request += (_, sent) =>
        {
            if (!pages.Contains(sent.Request.Url) && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
                trouble.Add(sent.Request.Url);
        };

        await page.GoToAsync(pages[0]);
        await Expect("Step 1 ", () => page.ClickAsync(".back"));
        await Expect("Step 2 ", () => page.ClickAsync(".next"));
        await Expect("Step 3 ", () => page.Keyboard.PressAsync("ArrowRight"));
        await Expect("Step 2 ", () => page.ClickAsync(".back"));
        await Expect("Step 1 ", () => page.Keyboard.PressAsync("ArrowLeft"));
        await page.FocusAsync("input");
        await Expect("Done", () => page.Keyboard.PressAsync("End"));

        foreach (var address in pages)
        {
            await page.SetViewportAsync(new() { Width = 375, Height = 700 });
            await page.GoToAsync(address);
            Assert.Contains(
                Hostile,
                await page.EvaluateExpressionAsync<string>("document.querySelector('.bars, table').innerText"),
                StringComparison.Ordinal
            );
            Assert.True(
                await page.EvaluateExpressionAsync<bool>(
                    "document.scripts.length === 1 && document.documentElement.scrollWidth <= 375 && "
                        + "[...document.images].every(image => image.naturalWidth > 0)"
                )
            );
        }
        Assert.Empty(trouble);

        async Task Expect(string heading, Func<Task> act)
        {
            await act();
            Assert.StartsWith(
                heading,
                Assert.Single(
                    await page.EvaluateExpressionAsync<string[]>(
                        "[...document.querySelectorAll('.frame h4')].filter(h => h.checkVisibility())"
                            + ".map(h => h.textContent)"
                    )
                ),
                StringComparison.Ordinal
            );
        }
    }
}
