# How the benchmark measures. Dot-source it.

function Get-Median([double[]] $Value) { ($Value | Sort-Object)[[math]::Floor($Value.Count / 2)] }

function Measure-Second([scriptblock] $Work) {
    [GC]::Collect()
    $watch = [Diagnostics.Stopwatch]::StartNew()
    & $Work | Out-Null
    $watch.Elapsed.TotalSeconds
}

# Each block returns its own seconds. They take turns, so that both meet the same load; the first round is reported apart.
function Measure-SideBySide([scriptblock] $Ours, [scriptblock] $Other, [int] $Rounds = 11) {
    $pairs = foreach ($round in 0..$Rounds) { [pscustomobject] @{ Ours = & $Ours; Other = & $Other } }
    $warm = $pairs | Select-Object -Skip 1
    [pscustomobject] @{
        Ours       = Get-Median $warm.Ours
        Other      = Get-Median $warm.Other
        Ratio      = Get-Median ($warm | ForEach-Object { $_.Ours / $_.Other })
        Difference = Get-Median ($warm | ForEach-Object { $_.Ours - $_.Other })
        First      = $pairs[0].Ours
        OtherFirst = $pairs[0].Other
    }
}

# Runs a command in a new shell with the module loaded, and returns its seconds and the shell's peak memory.
function Measure-NewShell([string] $Command) {
    $script = "Import-Module '$(Get-ProjectPath 'module/WaveguideDelay')'; `$watch = [Diagnostics.Stopwatch]::StartNew(); $Command | Out-Null; " +
    '$watch.ElapsedMilliseconds; (Get-Process -Id $PID).PeakWorkingSet64'
    $milliseconds, $bytes = Invoke-Shell '-Command', $script | Select-Object -Last 2
    [pscustomobject] @{ Seconds = $milliseconds / 1000; PeakMB = $bytes / 1MB }
}

# The seconds that a new shell takes for an import and a command, without its own start.
function Measure-FirstUse([string] $Module, [string] $Command) {
    $script = "`$watch = [Diagnostics.Stopwatch]::StartNew(); Import-Module '$Module'; $Command | Out-Null; `$watch.Elapsed.Ticks"
    (Invoke-Shell '-Command', $script | Select-Object -Last 1) / [timespan]::TicksPerSecond
}

# Stops a command as Ctrl+C does, at several moments, and returns the longest wait. NaN if it always ended first.
function Measure-Stop([string] $Command, [int[]] $AfterMs = @(50, 200, 400, 600, 800, 1100, 1500, 2000)) {
    $waits = foreach ($delay in $AfterMs) {
        $shell = [powershell]::Create()
        $null = $shell.AddCommand('Import-Module').AddArgument((Get-ProjectPath 'module/WaveguideDelay')).Invoke()
        $shell.Commands.Clear()
        $running = $shell.AddScript("$Command | Out-Null").BeginInvoke()
        if (-not $running.AsyncWaitHandle.WaitOne($delay)) {
            $watch = [Diagnostics.Stopwatch]::StartNew()
            $shell.Stop()
            $watch.Elapsed.TotalSeconds
        }
        $shell.Dispose()
    }
    if ($waits) { ($waits | Measure-Object -Maximum).Maximum } else { [double]::NaN }
}

# A Python process that times scikit-rf 2, or nothing where there is none. WAVEGUIDEDELAY_PYTHON names the interpreter.
function Open-ScikitRf {
    foreach ($name in @($env:WAVEGUIDEDELAY_PYTHON, 'python3', 'python' | Where-Object { $_ -and (Get-Command $_ -ErrorAction Ignore) })) {
        $version = & $name -c 'import skrf; print(skrf.__version__)' 2> $null
        if ($version -like '2.*') {
            $start = [Diagnostics.ProcessStartInfo]::new($name, [string[]] @("$PSScriptRoot/skrf_timer.py"))
            $start.RedirectStandardInput = $start.RedirectStandardOutput = $true
            $process = [Diagnostics.Process]::Start($start)
            return [pscustomobject] @{ Version = $process.StandardOutput.ReadLine(); Process = $process; Interpreter = $name }
        }
    }
}
