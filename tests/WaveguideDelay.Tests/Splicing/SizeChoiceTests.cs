namespace WaveguideDelay.Tests.Splicing;

public class SizeChoiceTests
{
    [Theory]
    [InlineData("", 0, false, "[]")]
    [InlineData("", 0, true, "[]")]
    [InlineData("WR-19 WR-12", 0, false, "[WR-19][WR-12]")]
    [InlineData("WR-19 WR-12", 0, true, "[WR-19 WR-12]")]
    [InlineData("WR-19", 0, true, "[WR-19]")]
    [InlineData("WR-19", 1, false, "[WR-19]")]
    [InlineData("WR-19", 1, true, "")]
    [InlineData("", 1, false, "")]
    public void SizesAreTriedAloneOrTogetherAndARefusedOneStartsNoSearch(string names, int refusedCount, bool matchCurvature, string expected)
    {
        Waveguide[] sizes = [.. names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Guide)];

        SizeChoice[] choices = SizeChoice.For(sizes, refusedCount, matchCurvature);

        Assert.Equal(expected, string.Concat(choices.Select(choice => $"[{string.Join(' ', choice.Sizes.Select(size => size.Name))}]")));
    }
}
