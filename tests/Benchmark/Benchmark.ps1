# Measures speed, growth and Ctrl+C. Run it with ./build.ps1 Benchmark, on a quiet machine.
param([ValidateSet('Speed', 'Channels', 'Faults', 'Growth')] [string[]] $Part = @('Speed', 'Channels', 'Faults', 'Growth'))

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. "$PSScriptRoot/../../.build/Common.ps1"
. "$PSScriptRoot/Timing.ps1"
$module = Get-ProjectPath 'module/WaveguideDelay'
$baseline = Get-ProjectPath '.artifacts/bin/WaveguideDelay.Benchmark/release/WaveguideDelay.Benchmark.dll'
Import-Module $module, $baseline

$data = Get-ProjectPath '.artifacts/benchmark'
if (-not (Test-Path "$data/huge.s2p")) {
    $null = New-Item -ItemType Directory -Force "$data/lot"
    1..200 | ForEach-Object { [WaveguideDelay.Benchmark.SampleFile]::Write("$data/lot/part$_.s2p", 1601, $_) }
    [WaveguideDelay.Benchmark.SampleFile]::Write("$data/large.s2p", 100001, 0)
    [WaveguideDelay.Benchmark.SampleFile]::Write("$data/huge.s2p", 1000001, 0)
}
$sweep = 'Get-WaveguideDispersion WR-15 -Start 50GHz -Stop 75GHz -Points'
$compare = "Compare-WaveguideMeasurement -Run 'WR-90 165mm' -MaxDelayError 10ps -MaxSlopeError 1 -MaxInsertionLoss 0.2dB -MinReturnLoss 20dB"
$lot = "$compare -Path '$data/lot/*.s2p'"
$pipedLot = "Get-ChildItem '$data/lot/*.s2p' | $compare"
"PowerShell $($PSVersionTable.PSVersion), $([Runtime.InteropServices.RuntimeInformation]::FrameworkDescription), $([Environment]::ProcessorCount) cores"

function Format-Speed([string] $Work, [psobject] $Timing, [double] $Figure, [string] $Unit) {
    [pscustomobject] @{
        Work   = $Work
        Ours   = '{0:F0} ms' -f (1000 * $Timing.Ours)
        Other  = '{0:F0} ms' -f (1000 * $Timing.Other)
        First  = '{0:F0} / {1:F0} ms' -f (1000 * $Timing.First), (1000 * $Timing.OtherFirst)
        Figure = '{0:G3} {1}' -f $Figure, $Unit
    }
}

if ('Speed' -in $Part) {
    $python = Open-ScikitRf
    if ($python) { "Files are timed against scikit-rf $($python.Version), which reads them and takes their group delay." }
    else { 'scikit-rf 2 is not installed, so files are timed against ReadAllLines, Split and double.Parse.' }

    function Measure-Baseline([string] $Pattern) {
        if (-not $python) { return Measure-Second { Get-Item $Pattern | ForEach-Object { [WaveguideDelay.Benchmark.PlainReader]::Read($_.FullName) } } }
        $python.Process.StandardInput.WriteLine($Pattern)
        [double] $python.Process.StandardOutput.ReadLine()
    }

    function Measure-BaselineFirstUse([string] $Pattern) {
        if ($python) { return [double] (& $python.Interpreter "$PSScriptRoot/skrf_timer.py" "$Pattern") }
        Measure-FirstUse $baseline "Get-Item '$Pattern' | ForEach-Object { [WaveguideDelay.Benchmark.PlainReader]::Read(`$_.FullName) }"
    }

    @(
        $timing = Measure-SideBySide { Measure-Second ([scriptblock]::Create("$sweep 1000000 | Out-Null")) } { Measure-Second { Get-EmptyRow 1000000 | Out-Null } }
        Format-Speed 'Sweep of 1,000,000 rows' $timing $timing.Ratio 'x the time'
        $timing = Measure-SideBySide { Measure-Second { Import-WaveguideMeasurement "$data/large.s2p" } } { Measure-Baseline "$data/large.s2p" }
        Format-Speed 'Import 100,001 points' $timing (1 / $timing.Ratio) 'x as fast'
        $timing = Measure-SideBySide { Measure-Second ([scriptblock]::Create($lot)) } { Measure-Baseline "$data/lot/*.s2p" }
        Format-Speed 'Compare 200 files' $timing (1 / $timing.Ratio) 'x as fast'
        $timing = Measure-SideBySide { Measure-Second ([scriptblock]::Create($pipedLot)) } { Measure-Baseline "$data/lot/*.s2p" }
        Format-Speed 'The same, piped one by one' $timing (1 / $timing.Ratio) 'x as fast'
        $timing = Measure-SideBySide { Measure-FirstUse $module $lot } { Measure-BaselineFirstUse "$data/lot/*.s2p" }
        Format-Speed '200 files, new process' $timing (1 / $timing.Ratio) 'x as fast'
    ) | Format-Table -AutoSize | Out-String -Width 130
    if ($python) { $python.Process.StandardInput.Close() }

    Set-Content "$data/Empty.psd1" "@{ RootModule = '$baseline'; ModuleVersion = '1.0' }"
    $timing = Measure-SideBySide { Measure-FirstUse $module 'Get-WaveguideDispersion WR-15 60GHz' } { Measure-FirstUse "$data/Empty.psd1" 'Get-EmptyRow 1' }
    'Import-Module and a first result: {0:F0} ms, against {1:F0} ms for a module of one empty cmdlet.' -f (1000 * $timing.Ours), (1000 * $timing.Other)

    $report = Measure-NewShell "$lot | Export-WaveguideReport '$data/lot.html'"
    'Comparing 200 files and writing their report, in a new shell: {0:F1} s and {1:F1} MB.' -f $report.Seconds, ((Get-Item "$data/lot.html").Length / 1e6)
}

if ('Channels' -in $Part) {
    'Three limits on a channel, in ms a file once warm:'
    $limits = @{ MaxPhaseDeviation = '90deg'; MaxDelayVariation = '1us'; MaxRipple = '1us' }
    $rows = foreach ($writer in 'WriteChannel', 'Write') {
        foreach ($window in @{}, @{ Window = '36MHz' }) {
            $row = [ordered] @{ File = $(if ($writer -eq 'Write') { 'A short guide' } else { 'A link' }); Window = $window.Window }
            foreach ($points in 1601, 16001, 160001) {
                $path = "$data/$writer-$points.s2p"
                if (-not (Test-Path $path)) { [WaveguideDelay.Benchmark.SampleFile]::$writer($path, $points, 1) }
                $rounds = if ($points -eq 1601) { 501 } else { 7 }
                $seconds = 1..$rounds | ForEach-Object { (Measure-Command { Compare-WaveguideMeasurement $path @limits @window }).TotalSeconds }
                $row["$points points"] = '{0:F0}' -f (1000 * (Get-Median $seconds))
            }
            [pscustomobject] $row
        }
    }
    $rows | Format-Table -AutoSize | Out-String -Width 130
}

if ('Faults' -in $Part) {
    'Fault location:'
    Invoke-NewShell "$PSScriptRoot/Faults.ps1"
}

if ('Growth' -in $Part) {
    $tapered = "Get-WaveguideDispersion -Run 'WR-15 1m', 'WR-15 to WR-19 6in', 'WR-19 2m' -Start 50GHz -Stop 60GHz -Points"
    $sections = "Get-WaveguideDispersion -Start 50GHz -Stop 60GHz -Points 1001 -Run (@('WR-15 to WR-19 6in') *"
    $delay = 'Get-WaveguideGroupDelay -Aperture 20% -Path'

    # Noise cannot be unwrapped, which forces the search over all lengths.
    $length = 'Resolve-WaveguideLength -Waveguide WR-90 -Parameter S22 -WarningAction Ignore -ErrorAction Ignore -Path'
    $ungated = "Compare-WaveguideMeasurement -Run 'WR-90 165mm' -MaxDelayError 1ns -WarningAction Ignore -Path"
    $gated = $ungated.Replace('-Path', '-Gate 1m -Path')
    $adapters = "Compare-WaveguideMeasurement -Port1Adapter '$data/lot/part1.s2p' -Port2Adapter '$data/lot/part2.s2p' -MinReturnLoss 20dB -WarningAction Ignore -Path"
    $windows = 'Compare-WaveguideMeasurement -MaxPhaseDeviation 5deg -MaxDelayVariation 1us -MaxRipple 1us -Window 36MHz -WarningAction Ignore -Path'
    $jobs = [ordered] @{
        'Sweep, 1,000,000 rows'           = "$sweep 1000000", "$sweep 10000000"
        'Tapered sweep, 100,000 rows'     = "$tapered 100000", "$tapered 1000000"
        'Sweep over 1,000 tapers'         = "$sections 1000)", "$sections 10000)"
        'Import, 100,001 points'          = "Import-WaveguideMeasurement '$data/large.s2p'", "Import-WaveguideMeasurement '$data/huge.s2p'"
        'Delay at 20 %, 100,001 points'   = "$delay '$data/large.s2p'", "$delay '$data/huge.s2p'"
        'Length search, 100,001 points'   = "$length '$data/large.s2p'", "$length '$data/huge.s2p'"
        'Adapters, 100,001 points'        = "$adapters '$data/large.s2p'", "$adapters '$data/huge.s2p'"
        'Delay error, 100,001 points'     = "$ungated '$data/large.s2p'", "$ungated '$data/huge.s2p'"
        'The same through a gate'         = "$gated '$data/large.s2p'", "$gated '$data/huge.s2p'"
        'Windows, 100,001 points'         = "$windows '$data/large.s2p'", "$windows '$data/huge.s2p'"
        'Compare, 200 files'              = $lot, "$compare -Path (@('$data/lot/*.s2p') * 10)"
    }
    'At ten times the size. Each runs in a new shell, so its time includes compiling to machine code:'
    $jobs.GetEnumerator() | ForEach-Object {
        $once, $tenfold = $_.Value | ForEach-Object { Measure-NewShell $_ }
        [pscustomobject] @{
            Work      = $_.Key
            Seconds   = '{0:F2}' -f $once.Seconds
            Tenfold   = '{0:F2}' -f $tenfold.Seconds
            'Peak MB' = '{0:F0}' -f $once.PeakMB
            'Then MB' = '{0:F0}' -f $tenfold.PeakMB
            'Stop s'  = '{0:F2}' -f (Measure-Stop $_.Value[1])
        }
    } | Format-Table -AutoSize | Out-String -Width 130
}
