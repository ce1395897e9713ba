using System.Net;
using System.Text.RegularExpressions;
using FsCheck.Fluent;
using PuppeteerSharp;
using SecurityGames.Testing;

namespace SecurityGames.Tests;

[Trait("Category", "Slow")]
public partial class CourseTests(WrittenCourse course) : InBrowser, IClassFixture<WrittenCourse>
{
    // What each lesson and its answers say in prose, as its code must print it.
    private static readonly Dictionary<string, string> KeyNumbers = new()
    {
        ["01"] = @"loses 3\..*pure 3 .*exact 1 1 3 proven.*loss is 1\.333.*3 fixed, and 2 mixed",
        ["02"] = @"3/4 from resources \[15/8, 15/8, 1/4\].*pure 2 .*exact 1 .*level is 5/3.*meet at 0, 2, 4, 6\.",
        ["03"] = @"r\[a\] 1\.875.*by -0\.25.*a 0\.375.*0\.75\. All or nothing: 2\..*manned: 1\..*gain 0\.75.*gains 1\.",
        ["04"] = @"2, 2, 1\] 0\.5 .*\[2, 2, 2, 4\] 0\.6 .*By hand: 0\.6\..*3 0\.666667 5 0\.6 11 0\.545455",
        ["05"] = @"Step 3 of 3 Phase A.*sum to 2/3.*min\(1/2, 1/2\) = 1/2.*takes 2 of 4, so step 1 is in Phase B",
        ["06"] =
            @"Step 3 of 4 Phase B.*Σp = 5/8, and the coverage is \[1/2, 1/3, 1/3, 1/4, 1/4, 1/6\]"
            + @".*gate and dock.*c = 2, and each gets 1/6",
        ["07"] =
            @"Coverage: \[1/2, 1/3, 1/3, 1/4, 1/4, 1/6\].* \d\d comb \S+ \S+ \d{3} "
            + @".* 1,\d{3} comb \S+ \S+ \d{3} .*12 of 11.*both: 0",
        ["08"] = @"Round 6.*patching 4\.4.*auto 4\.3.*needs (\S+), and gets .* = \1\..*Two: 1\. Three: 0\.667",
        ["09"] =
            @"\[4, 2, 2, 2, 2\].*1: 0\.75\. Mixed, budget 2: 0\.9\."
            + @".*verified: OPT_m ≥ 3\.24324 refuted.*proves 2\..*prove 2\.727",
        ["10"] = @"mine (\S+) \1 \d+ proven exact \1 .*Round \d+ of \d+ was enough.*replies lose 3\.\d+, and",
        ["11"] = @"held in 200 cases.* 1 target,.* 2 targets,.*false at case.*held in 100 cases",
        ["12"] = @"Divisible: 0\. Whole: 1\..*rounded down 10\..*closed: 6\.154.* 1 1 0\.5 0 0\.4 1",
        ["13"] = @"Expected loss 1 .*would be 5\..*coverage \[1, 0\], loss 1\..*λ = 0\.549",
        ["14"] = @"loses 2, with the coverage \[0, 0, 1, 0, 0\].*loses 2\.4 .*hops: 4\..*leak: 1\.333",
    };

    public static TheoryData<string> Lessons =>
        [
            .. Directory
                .GetFiles(Path.Combine(Root, "scripts/lessons"), "*.csx")
                .Select(path => Path.GetFileNameWithoutExtension(path)),
        ];

    [Theory]
    [MemberData(nameof(Lessons))]
    public void A_lesson_shows_its_key_numbers_and_folds_its_answers(string lesson)
    {
        var page = File.ReadAllText(course.PathOf($"{lesson}.html"));
        var shown = string.Concat(Shown().Matches(page).Select(output => output.Value));
        Assert.Matches(KeyNumbers[lesson[..2]], WebUtility.HtmlDecode(TagsAndSpace().Replace(shown, " ")));
        var exercises = page.AsSpan().Count("<strong>Exercise ");
        Assert.InRange(exercises, 2, 3);
        Assert.Equal(
            (exercises, exercises),
            (page.AsSpan().Count("<summary>Hint"), page.AsSpan().Count("<summary>Answer"))
        );
        Assert.DoesNotMatch(@"<mo[^>]*>\\", page);
        Assert.Contains(
            $"href=\"{lesson}.html\"",
            File.ReadAllText(course.PathOf("index.html")),
            StringComparison.Ordinal
        );
        Assert.All(Link().Matches(page), link =>
            Assert.True(File.Exists(course.PathOf(link.Groups[1].Value)), link.Value)
        );
    }

    [Fact]
    public void A_script_that_a_student_has_edited_is_kept()
    {
        Assert.Equal("// my notes", File.ReadAllText(course.PathOf(WrittenCourse.Edited)));
        Assert.Contains($"kept {WrittenCourse.Edited}", course.Warnings, StringComparison.Ordinal);
    }

    [SkippableFact]
    public Task The_player_moves_by_small_and_whole_steps_and_prints_the_whole_ones() =>
        Visit(course.PathOf("06-rounding-phase-b.html"), async page =>
        {
            Assert.Equal(["Start"], await Visible(page, ".frame h4"));
            await page.ClickAsync(".next");
            await page.Keyboard.PressAsync("ArrowRight");
            Assert.Equal(["gate is owed most of those left, 1/2. It fits: 0 + 2 = 2."], await Visible(page, ".why"));
            Assert.Equal(["yes: take the most owed target left"], await Visible(page, "[aria-current=step]"));
            await page.Keyboard.PressAsync("d");
            Assert.Equal(["gate is owed most of those left, 0.5. It fits: 0 + 2 = 2."], await Visible(page, ".why"));
            await page.ClickAsync(".whole-next");
            await page.Keyboard.DownAsync("Shift");
            await page.Keyboard.PressAsync("ArrowRight");
            Assert.Equal(["Step 2 of 4 Phase A"], await Visible(page, ".frame h4"));
            await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);
            Assert.Equal(6, (await Visible(page, ".frame h4")).Length);
        });

    [SkippableFact]
    public Task The_comb_follows_its_offset() => Visit(course.PathOf("07-the-comb.html"), async page =>
        {
            Assert.Contains("{dock, gate}", Assert.Single(await Visible(page, ".slot p")), StringComparison.Ordinal);
            await page.ClickAsync(".interval[data-target='4']");
            Assert.Contains("{yard, ", Assert.Single(await Visible(page, ".slot p")), StringComparison.Ordinal);
        });

    [SkippableFact]
    public Task The_playground_steps_as_the_library_does() => Visit(course.PathOf("playground.html"), async page =>
        {
            Assert.InRange(new FileInfo(course.PathOf("playground.html")).Length, 0, 5_000_000);
            await page.WaitForSelectorAsync("body[data-ready]");
            await TypeInto(page, "[data-kind=amount]", "3/2");
            Assert.Equal(["Coverage is a probability, so it is at most 1."], await Visible(page, "#fault-row"));
            await TypeInto(page, "[data-kind=amount]", "0.25");
            await TypeInto(page, "[data-kind=name]", "<img src=x>");
            Assert.Equal("<img src=x>", (await Visible(page, ".bars .name"))[0]);
            Assert.Contains(
                "amounts=0.25,1/3,",
                await page.EvaluateExpressionAsync<string>("location.hash"),
                StringComparison.Ordinal
            );

            foreach (
                var drawn in Generators
                    .RoundingProblems(mostTargets: 8)
                    .Generator.Sample(200, new FsCheck.Rnd(14), size: 50)
            )
            {
                await Follow(
                    page,
                    $"budget={drawn.Budget}&names={List(drawn.Ids)}"
                        + $"&thresholds={List(drawn.Thresholds)}&amounts={List(drawn.Coverage)}"
                );
                Assert.Equal(
                    new Construction(drawn).SmallSteps.Select(step => step.Explanation),
                    await page.EvaluateExpressionAsync<string[]>(
                        "[...document.querySelectorAll('#transcript li')].map(line => line.textContent)"
                    )
                );
            }

            await Follow(page, $"budget=1&names={List(Enumerable.Range(0, 5000))}");
            Assert.Contains(
                "from 1 to 12 targets",
                Assert.Single(await Visible(page, "#fault")),
                StringComparison.Ordinal
            );
        });

    private static string List<T>(IEnumerable<T> items) => string.Join(',', items);

    private static async Task TypeInto(IPage page, string selector, string text)
    {
        await page.EvaluateFunctionAsync("selector => document.querySelector(selector).select()", selector);
        await page.Keyboard.SendCharacterAsync(text);
    }

    private static async Task Follow(IPage page, string link) =>
        await page.EvaluateFunctionAsync(
            "link => { history.replaceState(null, '', '#' + link); dispatchEvent(new Event('hashchange')); }",
            link
        );

    [GeneratedRegex("(?s)<div class=\"output\">.*?</div></section>")]
    private static partial Regex Shown();

    [GeneratedRegex(@"(?:<[^>]*>|\s)+")]
    private static partial Regex TagsAndSpace();

    [GeneratedRegex("<a href=\"([^\"#]+)")]
    private static partial Regex Link();
}
