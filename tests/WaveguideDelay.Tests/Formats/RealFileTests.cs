using System.Text.Json;

namespace WaveguideDelay.Tests.Formats;

public class RealFileTests
{
    [Fact]
    public void ReadsOtherToolsFilesToTheirStatedValues()
    {
        using JsonDocument stated = JsonDocument.Parse(File.ReadAllText(SharedData.PathOf("touchstone/expected.json")));
        JsonProperty[] files = [.. stated.RootElement.EnumerateObject()];

        Assert.NotEmpty(files);
        Assert.All(files, file =>
        {
            WaveguideMeasurement read = SharedData.Measurement("touchstone/" + file.Name);
            Assert.Equal((file.Value.GetProperty("ports").GetInt32(), file.Value.GetProperty("points").GetInt32()), (read.Ports, read.Points));
            Close(file.Value.GetProperty("f_first_hz").GetDouble(), read.FrequencyHz[0]);
            Close(file.Value.GetProperty("f_last_hz").GetDouble(), read.FrequencyHz[^1]);
            foreach (JsonProperty end in file.Value.EnumerateObject().Where(property => property.Value.ValueKind == JsonValueKind.Array))
            {
                var expected = new Complex(end.Value[0].GetDouble(), end.Value[1].GetDouble());
                Within(expected, read.GetParameter(end.Name[..3])[end.Name[4..] == "first" ? 0 : ^1], 1e-9 * expected.Magnitude);
            }
        });
    }

    // The values are those on the last line of the parameter's data.
    [Theory]
    [InlineData("citi_momentum.cti", "S21", 249, -0.533084, -29.705816)]
    [InlineData("citi_8510_seglist.cit", "S11", 10, -0.300688, 143.684364)]
    [InlineData("hfss_named_port_s11.csv", "S11", 191, -16.980352, 0)]
    public void ReadsCitiAndAnsysExports(string name, string parameter, int points, double decibels, double degrees)
    {
        Complex[] values = SharedData.Measurement("touchstone/" + name).GetParameter(parameter);

        Assert.Equal(points, values.Length);
        Within(decibels, 20 * Math.Log10(values[^1].Magnitude), 1e-6);
        Within(degrees, values[^1].Phase / Degree, 1e-6);
    }

    [Fact]
    public void ReadsACopperMountainExport()
    {
        string path = SharedData.PathOf("touchstone/coppermountain_r140.csv");
        double[] frequenciesHz = [.. File.ReadLines(path).Where(line => line is [not '!', ..]).Select(line => double.Parse(line.Split(',')[0], CultureInfo.InvariantCulture))];

        Assert.Equal(frequenciesHz, MeasurementFile.Read(path, Token).FrequencyHz);
    }
}
