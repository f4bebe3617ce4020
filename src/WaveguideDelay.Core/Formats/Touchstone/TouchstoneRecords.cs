using System.Globalization;
using System.Text.RegularExpressions;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Touchstone;

/// <summary>Finds the records in a Touchstone file's numbers. A record may wrap, but ends at a line's end.</summary>
internal sealed class TouchstoneRecords
{
    private const int NoiseLineCount = 5;

    private readonly TextFile _file;
    private readonly TouchstoneScanner _scan;

    public TouchstoneRecords(TextFile file, TouchstoneScanner scan)
    {
        (_file, _scan) = (file, scan);
        TouchstoneHeader header = scan.Header;
        Ports = header.IsVersion2
            ? header.Ports ?? throw file.Refuse(scan.Lines[0].Number, "data comes before [Number of Ports], which version 2 needs")
            : PortsInExtension(file.Path) ?? PortsInShape();
        if (Ports is < 1 or > NetworkData.MostPorts)
        {
            throw file.Refuse($"the file has {Ports} ports, and the limit is 1 to {NetworkData.MostPorts}", Fault.LimitExceeded);
        }

        Stride = 1 + (header.MatrixFormat == "full" ? 2 * Ports * Ports : Ports * (Ports + 1));
        FirstLines = new List<int>(scan.Numbers.Count / Stride);
        FindRecords();
        if (header.Frequencies is var (count, line) && count != FirstLines.Count)
        {
            throw file.Refuse(line, $"[Number of Frequencies] is {Words.Count(count)}, but the file holds {Words.Count(FirstLines.Count)}. It may have been cut off");
        }
    }

    public int Ports { get; }

    /// <summary>Numbers in a record: the frequency, then the pairs.</summary>
    public int Stride { get; }

    /// <summary>The line on which each record starts.</summary>
    public List<int> FirstLines { get; }

    public static int? PortsInExtension(string path) =>
        Regex.Match(path, @"\.[SYZHGsyzhg]([0-9]{1,9})[pP]$") is { Success: true } match ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;

    // A record's first line has the frequency, and so an odd count; its other lines hold pairs.
    private int PortsInShape()
    {
        int count = _scan.Lines[0].Count + _scan.Lines.Skip(1).TakeWhile(line => line.Count % 2 == 0).Sum(line => line.Count);
        int ports = (int)Math.Round(Math.Sqrt((count - 1) / 2.0));
        return ports > 0 && count == 1 + (2 * ports * ports) ? ports : throw _file.Refuse(
            _scan.Lines[0].Number, $"a record of {Words.Count(count, "number")} fits no number of ports. One port has 3, and two have 9");
    }

    private void FindRecords()
    {
        List<DataLine> lines = _scan.Lines;
        bool isVersion1 = !_scan.Header.IsVersion2;
        if (isVersion1 && Ports > 1 && lines.Count > 1 && lines.TrueForAll(line => line.Count == 3))
        {
            throw _file.Refuse(lines[0].Number, $"the lines hold one-port data, but the name says {Ports} ports. Rename the file to .s1p");
        }

        for (int next = 0; next < lines.Count;)
        {
            if (isVersion1 && Ports == 2 && StartsNoise(next))
            {
                RefuseDataAmongNoise(next);
                return;
            }

            int first = next;
            int count = lines[next++].Count;
            while (next < lines.Count && count + lines[next].Count <= Stride)
            {
                count += lines[next++].Count;
            }

            if (count != Stride)
            {
                throw _file.Refuse(
                    lines[first].Number,
                    $"the record has {Words.Count(count, "number")}, but one of {Words.Count(Ports, "port")} has {Stride}. "
                    + (count < Stride ? "A value is missing, or the file was cut off" : "Check the number of ports"));
            }

            FirstLines.Add(lines[first].Number);
        }
    }

    // Five numbers and then four are a wrapped record, even where the frequency has not risen.
    private bool StartsNoise(int index)
    {
        List<DataLine> lines = _scan.Lines;
        int offset = FirstLines.Count * Stride;
        return lines[index].Count == NoiseLineCount && offset > 0 && _scan.Numbers[offset] <= _scan.Numbers[offset - Stride]
            && (index + 1 == lines.Count || lines[index + 1].Count > Stride - NoiseLineCount);
    }

    private void RefuseDataAmongNoise(int firstNoise)
    {
        int stray = _scan.Lines.FindIndex(firstNoise, line => line.Count != NoiseLineCount);
        if (stray >= 0)
        {
            throw _file.Refuse(
                _scan.Lines[stray].Number,
                $"noise data starts on line {_scan.Lines[firstNoise].Number} and has 5 numbers a line, but this line has {_scan.Lines[stray].Count}");
        }
    }
}
