# The shipped core and reports on Mono, from a .NET Framework program.
. "$PSScriptRoot/Support.ps1"

if (-not (Get-Command mono -CommandType Application -ErrorAction Ignore)) {
    return @{ Missing = 'mono. On Debian: apt-get install mono-complete' }
}

$folder = Get-HostsPath 'mono'
Invoke-DotNet build Mono '--configuration', 'Release', '--output', $folder
$lines = @(& mono "$folder/WaveguideDelay.Tests.exe" (Get-ProjectPath))
$exitCode = $LASTEXITCODE
$lines | Out-Host

$passed = @($lines -like 'passed *').Count
@{
    Passed  = $passed
    Failed  = [math]::Max(@($lines -like 'FAILED *').Count, [int] ($exitCode -ne 0 -or $passed -eq 0))
    Skipped = 0
    RanOn   = $lines | Select-Object -First 1
}
