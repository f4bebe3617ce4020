using WaveguideDelay.Reports;

namespace WaveguideDelay.Tests.Reports;

public sealed class DecimalPointsTests
{
    [Fact]
    public void EachNumberIsPaddedToTheMostDecimalsOfItsColumn()
    {
        string[][] rows = [["WR-6.5", "1 ft", "12.42"], ["WR-15", "21 ft", "0.591"], ["WR-15", "3 ft", "50"]];
        string[][] expected =
        [
            ["WR-6.5", "1 ft", "12.42\u2007"],
            ["WR-15", "21 ft", "0.591"],
            ["WR-15", "3 ft", "50\u2008\u2007\u2007\u2007"],
        ];
        Assert.Equal(expected, DecimalPoints.LinedUp(rows, textColumns: 1));
    }
}
