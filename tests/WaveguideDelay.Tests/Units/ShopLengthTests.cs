namespace WaveguideDelay.Tests.Units;

public class ShopLengthTests
{
    [Theory]
    [InlineData("13.9166666666667ft", "13 ft 11 in")]
    [InlineData("6.87ft", "6 ft 10 7/16 in")]
    [InlineData("5.9999ft", "6 ft")]
    [InlineData("24.5in", "2 ft 0 1/2 in")]
    [InlineData("0.93in", "0.93 in")]
    [InlineData("30.61739941m", "30617 mm")]
    [InlineData("16.84mm", "16.84 mm")]
    public void ShowsALengthAsItIsMeasured(string typed, string shown)
    {
        Quantity length = Fields.Length.Parse(typed);

        Assert.Equal(shown, ShopLength.Show(length.Si, length.Unit));
    }

    [Fact]
    public void WhatIsShownReadsBackWithinHalfAMark() => Seeded.Check(500, random =>
    {
        double lengthM = random.LogBetween(1e-4, 1e3);
        string shown = ShopLength.Show(lengthM, random.Pick(Unit.Foot, Unit.Metre));

        Within(lengthM, Run($"WR-15 {shown}").LengthM, Math.Min(Inch / 32, 0.005 * lengthM));
    });
}
