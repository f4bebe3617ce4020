namespace WaveguideDelay.Tests.Formats.Text;

public class DecimalParserTests
{
    [Fact]
    public void GivesTheBitsOfDoubleParse() => Seeded.Check(100, random =>
    {
        string Digits(int fewest, int most) => new(random.GetItems(random.Pick("0123456789", "0123456789", "09", "0001").AsSpan(), random.Next(fewest, most + 1)));
        for (int i = 0; i < 1000; i++)
        {
            string mantissa = random.Pick(Digits(1, 22), $"{Digits(1, 10)}.{Digits(0, 12)}", $".{Digits(1, 25)}", $"{Digits(1, 1)}.{Digits(9, 17)}");
            string exponent = random.Toss() ? "" : random.Pick("e", "E+", "e-", "E-0") + random.Next(40);
            AssertSameBits(random.Pick("", "-", "+") + mantissa + exponent, random.Pick("", " 1", "\r\n", "\t0.123456789012345678"));
        }
    });

    [Theory]
    [InlineData("-0")]
    [InlineData("-0.0e-999999999999")]
    [InlineData("9007199254740992")]
    [InlineData("9007199254740993")]
    [InlineData("9007199254740993e-22")]
    [InlineData("18446744073709551617")]
    [InlineData("1e22")]
    [InlineData("1e23")]
    [InlineData("1e-4294967296")]
    [InlineData("4.9e-324")]
    [InlineData("2.2250738585072011e-308")]
    public void GivesTheBitsOfDoubleParseAtTheEdgesOfTheFastPath(string number) => AssertSameBits(number, "");

    [Theory]
    [InlineData("-")]
    [InlineData(".")]
    [InlineData("e5")]
    [InlineData("1e+")]
    [InlineData("--1")]
    [InlineData("NaN")]
    [InlineData("1e999")]
    [InlineData("1e4294967297")]
    public void FindsNoNumberIn(string text) => Assert.Equal(-1, DecimalParser.Read(Encoding.ASCII.GetBytes(text), 0, out _));

    private static void AssertSameBits(string number, string after)
    {
        int end = DecimalParser.Read(Encoding.ASCII.GetBytes($"7 {number}{after}"), 2, out double value);

        Assert.Equal((number, 2 + number.Length, BitConverter.DoubleToInt64Bits(double.Parse(number, CultureInfo.InvariantCulture))), (number, end, BitConverter.DoubleToInt64Bits(value)));
    }
}
