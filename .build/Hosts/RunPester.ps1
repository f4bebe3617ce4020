# Runs inside the shell under test. Its job and its counts pass through files, since Wine's console garbles what passes through it.
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. "$PSScriptRoot/Support.ps1"
$job = Get-Content -LiteralPath (Get-HostsPath 'pester-job.json') -Raw | ConvertFrom-Json
Import-Module (Get-ProjectPath $job.Pester)

$ErrorActionPreference = 'Continue'
$run = Invoke-Pester -Configuration @{
    Run          = @{ Path = @($job.Tests | ForEach-Object { Get-ProjectPath $_ }); PassThru = $true }
    Output       = @{ RenderMode = 'Plaintext' }
    TestRegistry = @{ Enabled = $false }
}

$runtime = [Runtime.InteropServices.RuntimeInformation]
@{
    Passed  = $run.PassedCount
    Failed  = [math]::Max($run.FailedCount, [int] ($run.Result -ne 'Passed' -or -not $run.PassedCount))
    Skipped = $run.SkippedCount
    RanOn   = "PowerShell $($PSVersionTable.PSVersion), $($runtime::FrameworkDescription), $($runtime::OSDescription)"
} | ConvertTo-Json | Set-Content -LiteralPath (Get-HostsPath 'pester-counts.json')
