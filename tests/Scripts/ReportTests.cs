using System.Text.RegularExpressions;
using PuppeteerSharp;

namespace SecurityGames.Tests;

public partial class ReportTests : InBrowser
{
    private const string Hostile = "</script><b>";

    private const string OverlappingLabels = """
        (() => {
          const boxes = [...document.querySelectorAll('#map .label')].map(label => label.getBBox());
          const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width
            && a.y < b.y + b.height && b.y < a.y + a.height;
          return boxes.filter((box, i) => boxes.slice(0, i).some(other => meet(box, other))).length;
        })()
        """;

    [SkippableFact]
    public Task A_strategy_is_chosen_drawn_and_printed()
    {
        // Two on the first site protect it and, at a weight of 1/2, the second.
        var game = Prelude.Game(
            2,
            [new(Hostile, 4, 2), new("dam", 1, 1), new("pier", 2, 2)],
            [new(Hostile, "dam", 0.5)]
        );
        var mixed = Prelude.Mix(game, (0.75, Prelude.Allocate(game, 2, 0, 0)), (0.25, Prelude.Allocate(game, 0, 0, 2)));
        var today = Evaluation.Of(ListedStrategy.Always(Prelude.Allocate(game, 0, 1, 0)), Prelude.PlanOf(game, mixed));
        Prelude.WriteReport(today.OrThrow(), At("report.html"));
        return Visit("report.html", async page =>
        {
            Assert.Equal([Hostile, "2", $"{Hostile}, dam"], await Visible(page, "#posts td"));
            await page.ClickAsync("#choices button:nth-child(2)");
            Assert.Equal(["pier", "2", "pier"], await Visible(page, "#posts td"));
            Assert.StartsWith("pier", Assert.Single(await Visible(page, "#map .protected")), StringComparison.Ordinal);
            await page.ClickAsync("#choices button:nth-child(3)");
            Assert.Equal(["dam", "1", "dam"], await Visible(page, "#posts td"));

            // The draw follows the secure generator: its top bits put the point just under, and then at, 3/4.
            Assert.Equal("Tonight: strategy 1", await DrawWith(page, 0xBFFFFFFF));
            Assert.Equal("Tonight: strategy 2", await DrawWith(page, 0xC0000000));

            await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);
            Assert.Equal(["Tonight: strategy 2"], await Visible(page, "h1, h2, h3, button, summary"));
            Assert.Single(PdfPage().Matches(System.Text.Encoding.Latin1.GetString(await page.PdfDataAsync())));
        });
    }

    [SkippableFact]
    public Task Every_site_of_the_harbour_has_a_label_of_its_own()
    {
        Prelude.WriteReport(Prelude.Patching(Harbour), At("report.html"));
        return Visit("report.html", async page =>
        {
            Assert.Equal(Harbour.Ids.Count, (await Visible(page, "#map .label")).Length);
            Assert.Equal(0, await page.EvaluateExpressionAsync<int>(OverlappingLabels));
        });
    }

    [SkippableFact]
    public Task Thousands_of_sites_are_mapped_by_their_coordinates_with_north_up()
    {
        var rows = Enumerable
            .Range(0, 3000)
            .Select(u => $"s{u},{1 + (u * 37 % 1009)},1,{40 + (u / 60)}e-1,-{u % 60}e-1\n");
        Write(
            "sites.csv",
            $"id,value,threshold,Lat,Lon\nnorth-west,5000,1,9,-6\nsouth-east,4000,1,4,0\n{string.Concat(rows)}"
        );
        Prelude.WriteReport(Prelude.Patching(Prelude.ReadGame(At("sites.csv"), budget: 40)), At("report.html"));
        return Visit("report.html", async page =>
        {
            const string Corner =
                "site => { const box = document.querySelector(`[data-site='${site}']`).getBoundingClientRect(); "
                + "return [box.x, box.y]; }";
            var northWest = await page.EvaluateFunctionAsync<double[]>(Corner, 0);
            var southEast = await page.EvaluateFunctionAsync<double[]>(Corner, 1);
            Assert.True(northWest[0] < southEast[0] && northWest[1] < southEast[1]);
            Assert.InRange((await Visible(page, "#map .label")).Length, 20, 60);
            Assert.Equal(0, await page.EvaluateExpressionAsync<int>(OverlappingLabels));
        });
    }

    private static async Task<string> DrawWith(IPage page, uint bits)
    {
        await page.EvaluateExpressionAsync($"void (crypto.getRandomValues = words => words.fill({bits}))");
        await page.ClickAsync("#draw");
        return Assert.Single(await Visible(page, "#chosen"));
    }

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex PdfPage();
}
