using System.Collections.Concurrent;
using PuppeteerSharp;

namespace SecurityGames.Tests;

/// <summary>A test that opens pages from its folder in Chromium. They must raise no error, and fetch nothing.</summary>
public abstract class InBrowser : Scratch
{
    protected async Task Visit(string file, Func<IPage, Task> act)
    {
        var chromium = OnPath("chromium") ?? OnPath("chromium-browser") ?? OnPath("google-chrome");
        Skip.If(chromium is null, "Chromium is not installed");
        string[] flags =
        [
            "--disable-gpu",
            "--disable-quic",
            "--disable-component-update",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ];
        await using var browser = await Puppeteer.LaunchAsync(new() { ExecutablePath = chromium, Args = flags });
        await using var page = await browser.NewPageAsync();
        var address = new Uri(At(file)).AbsoluteUri;
        var trouble = new ConcurrentBag<string>();
        page.Console += (_, message) => trouble.Add(message.Message.Text);
        page.PageError += (_, error) => trouble.Add(error.Message);
        page.Request += (_, sent) =>
        {
            if (
                !((string[])[address, "data:", "blob:"]).Any(start =>
                    sent.Request.Url.StartsWith(start, StringComparison.Ordinal)
                )
            )
                trouble.Add(sent.Request.Url);
        };

        await page.GoToAsync(address);
        await act(page);
        await page.SetViewportAsync(new() { Width = 375, Height = 700 });
        await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Screen);
        Assert.True(
            await page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= 375"),
            "it fits a phone"
        );
        Assert.True(
            await page.EvaluateExpressionAsync<bool>("[...document.images].every(image => image.naturalWidth > 0)")
        );
        Assert.Empty(trouble);
    }

    /// <summary>The text of each element that matches and can be seen.</summary>
    protected static Task<string[]> Visible(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].filter(one => one.checkVisibility()).map(one "
                + "=> one.textContent)",
            selector
        );
}
