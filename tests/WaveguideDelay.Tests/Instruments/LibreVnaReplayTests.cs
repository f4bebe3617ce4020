using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using WaveguideDelay.Instruments.Link;

namespace WaveguideDelay.Tests.Instruments;

/// <summary>Answers with what LibreVNA-GUI 1.6.5 once did, byte for byte. The order of the recording is not ours.</summary>
public class LibreVnaReplayTests
{
    private const string ListQuery = "VNA:TRAC:LIST?";

    [Theory]
    [InlineData("S11,S12,S21,S22", 1e-12)]
    [InlineData("S11,S21", 1e-6)]
    public async Task TheRecordedSweepIsRead(string traces, double tolerance)
    {
        Dictionary<string, string?> recorded = ReadRecording();
        recorded[ListQuery] = traces + "\n";
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        Task<List<string>> serving = Task.Run(() => Serve(listener, recorded), Token);

        WaveguideMeasurement part = Live.Sweep(new LinkOptions(AnalyzerAddress.Parse($"{listener.LocalEndpoint}"))).ToMeasurement(null);

        Assert.Equal((traces.Replace(',', ' '), 201), (part.Parameters, part.Points));
        Close(8.221e9, part.FrequencyHz[1]);
        Close(12.4e9, part.FrequencyHz[200]);
        Within(new Complex(0.018122050905, 0.003608317027), part.GetParameter("S11")[0], tolerance);
        Within(new Complex(-0.238122871727, 0.968441085022), part.GetParameter("S21")[0], tolerance);
        Assert.Matches("correction was off.*LibreVNA-GUI,STANDIN,1.6.5", Assert.Single(part.Warnings));

        List<string> sent = await serving;
        Assert.All(sent, command => Assert.Contains(command, recorded));
        Assert.Equal(
            ["VNA:ACQ:STOP", "VNA:ACQ:SINGLE TRUE", "VNA:ACQ:STOP", "VNA:ACQ:SINGLE FALSE", "VNA:ACQ:RUN"],
            sent.Where(command => !command.Contains('?')));
    }

    // Each command with the last reply that it got. The first and the last state of the recording are the same.
    private static Dictionary<string, string?> ReadRecording()
    {
        var replies = new Dictionary<string, string?>();
        string command = "";
        string recording = File.ReadAllText(SharedData.PathOf("librevna-exchange.txt"));
        foreach (Match line in Regex.Matches(recording, "(?m)^ *[0-9.]+ ([<>]) \"(.*)\""))
        {
            string text = Regex.Unescape(line.Groups[2].Value);
            if (line.Groups[1].Value == ">")
            {
                command = text.TrimEnd();
                replies[command] = null;
            }
            else
            {
                replies[command] += text;
            }
        }

        return replies;
    }

    private static List<string> Serve(TcpListener listener, Dictionary<string, string?> recorded)
    {
        using TcpClient client = listener.AcceptTcpClient();
        using var reader = new StreamReader(client.GetStream());
        var sent = new List<string>();
        for (string? command = reader.ReadLine(); command is not null; command = reader.ReadLine())
        {
            sent.Add(command);
            client.GetStream().Write(Encoding.ASCII.GetBytes(recorded.GetValueOrDefault(command) ?? ""));
        }

        return sent;
    }
}
