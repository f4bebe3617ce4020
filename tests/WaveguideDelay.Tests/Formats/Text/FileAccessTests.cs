namespace WaveguideDelay.Tests.Formats.Text;

public sealed class FileAccessTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("WaveguideDelay").FullName;

    private string Target => Path.Combine(_folder, "report.html");

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData(typeof(IOException), typeof(WaveguideException))]
    [InlineData(typeof(OperationCanceledException), typeof(OperationCanceledException))]
    public void AFailedWriteLeavesTheOldFileAndNothingElse(Type thrown, Type reported)
    {
        File.WriteAllText(Target, "old");

        Assert.Throws(reported, () => SafeFile.Write(Target, replaceReadOnly: false, writer =>
        {
            writer.Write(new string('x', 200_000));
            throw (Exception)Activator.CreateInstance(thrown);
        }));
        Assert.Equal("old", File.ReadAllText(Target));
        Assert.Equal([Target], Directory.GetFileSystemEntries(_folder));
    }

    [Fact]
    public void AWriteReplacesTheOldFileWithPlainUtf8()
    {
        File.WriteAllText(Target, "the old text");
        SafeFile.Write(Target, replaceReadOnly: false, writer => writer.Write('\u00B5'));

        Assert.Equal([0xC2, 0xB5], File.ReadAllBytes(Target));
        Assert.Equal([Target], Directory.GetFileSystemEntries(_folder));
    }

    [Fact]
    public void WhatIsNoTextFileIsRefused()
    {
        Refused(Fault.FileNotFound, () => MeasurementFile.Read(Target, Token));
        Refused(Fault.FileUnreadable, () => MeasurementFile.Read(_folder, Token));
        Refused(Fault.InvalidFile, () => Read("a.xlsx", [0x50, 0x4B, 3, 4, 0x14, 0, 0, 0]));
    }
}
