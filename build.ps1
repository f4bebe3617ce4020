<#
.SYNOPSIS
Builds, shows, tests and ships WaveguideDelay. Only the .NET 10 SDK is needed.

.PARAMETER Task
Build      Compiles into module/WaveguideDelay/bin.
Demo       Builds, then runs a tour of the cmdlets.
Test       Builds with the analyzers, checks the formatting, and runs xunit and Pester.
Benchmark  Measures speed and memory against their targets.
Docs       Refreshes docs/cmdlets and generates the help from it. Needs Microsoft.PowerShell.PlatyPS.
Package    Makes a nupkg and a zip in .artifacts/dist.
Install    Installs the module for the current user.

.EXAMPLE
dotnet dnx PowerShell@7.6.10 -y ./build.ps1 Demo
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Demo', 'Test', 'Benchmark', 'Docs', 'Package', 'Install')]
    [string] $Task = 'Build'
)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/.build/Common.ps1"

$project = if ($Task -in 'Test', 'Benchmark') { 'WaveguideDelay.PS.sln' } else { 'src/WaveguideDelay.PowerShell' }
& dotnet build "$PSScriptRoot/$project" --configuration Release --verbosity quiet --nologo --disable-build-servers | Out-Host
if ($LASTEXITCODE) {
    Write-Warning 'The build failed. If a DLL is in use, close the shells that have imported the module.'
    if ($Task -eq 'Test') { '0 passed, 1 failed' }
    exit 1
}

# A shell cannot unload a DLL, so whatever imports the module runs in a new one.
switch ($Task) {
    'Build' { 'Built. Load it with: Import-Module ./module/WaveguideDelay' }
    'Benchmark' { Invoke-NewShell "$PSScriptRoot/tests/Benchmark/Benchmark.ps1" }
    default { Invoke-NewShell "$PSScriptRoot/.build/$Task.ps1" }
}
exit $LASTEXITCODE
