# Runs the tests of a built solution on other shells and runtimes, and ends with one line of totals. See docs/hosts.md.
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(ValueFromRemainingArguments)]
    [string[]] $HostName = @('Libraries', 'Net11', 'Mono', 'PowerShell74', 'Wine'),

    # Which Pester files to run, as a regular expression over their names.
    [string] $TestFile = '.'
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. "$PSScriptRoot/Hosts/Support.ps1"
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'
$env:POWERSHELL_UPDATECHECK = 'Off'

# A host's script returns its counts, or else what it is missing. If it breaks, the others still run.
function Invoke-HostScript([string] $Name, [string] $TestFile) {
    try {
        & "$PSScriptRoot/Hosts/$Name.ps1" -TestFile $TestFile
    }
    catch {
        Write-Warning "$Name could not be run: $_"
        @{ Passed = 0; Failed = 1; Skipped = 0; RanOn = 'nothing' }
    }
}

$totals = @{ Passed = 0; Failed = 0 }
$summary = @()
foreach ($name in $HostName) {
    "== $name"
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $result = Invoke-HostScript $name $TestFile
    if ($result.Missing) {
        $summary += "$name was skipped. It needs $($result.Missing)."
        continue
    }

    $totals.Passed += $result.Passed
    $totals.Failed += $result.Failed
    $summary += '{0}: {1} passed, {2} failed, {3} skipped in {4:F0} s, on {5}' -f
    $name, $result.Passed, $result.Failed, $result.Skipped, $clock.Elapsed.TotalSeconds, $result.RanOn
}

'== Summary'
$summary
"$($totals.Passed) passed, $($totals.Failed) failed"

# A run that skipped every host has shown nothing.
exit [int] ($totals.Failed -gt 0 -or $totals.Passed -eq 0)
