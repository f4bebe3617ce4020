using System.Globalization;

namespace WaveguideDelay.Benchmark;

/// <summary>The baseline where scikit-rf is absent: ReadAllLines, Split and double.Parse.</summary>
public static class PlainReader
{
    /// <summary>Returns the sum of the file's numbers, so that the parsing cannot be optimised away.</summary>
    public static double Read(string path)
    {
        double sum = 0;
        foreach (string line in File.ReadAllLines(path).Where(line => line.Length > 0 && line[0] is not ('!' or '#')))
        {
            foreach (string word in line.Split([' '], StringSplitOptions.RemoveEmptyEntries))
            {
                sum += double.Parse(word, CultureInfo.InvariantCulture);
            }
        }

        return sum;
    }
}
