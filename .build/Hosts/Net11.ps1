# The xunit tests on .NET 11, from an installation that holds no other runtime.
. "$PSScriptRoot/Support.ps1"

$pack = @((Restore-Download Net11).Values)[0]
$root = Get-HostsPath 'dotnet11'
Install-Runtime $pack 'Microsoft.NETCore.App' $root

# The dotnet program looks for runtimes beside itself.
$installed = Get-Item -LiteralPath (Get-Command dotnet -CommandType Application)[0].Source
if ($installed.LinkTarget) { $installed = $installed.ResolveLinkTarget($true) }
$dotnet = Copy-Item -LiteralPath $installed.FullName -Destination $root -Force -PassThru

$results = Get-HostsPath 'net11.xml'
Remove-Item -LiteralPath $results -ErrorAction Ignore
$tests = Get-ProjectPath '.artifacts/bin/WaveguideDelay.Tests/release/WaveguideDelay.Tests.dll'
& $dotnet.FullName exec --roll-forward Major $tests -noLogo -noColor -result-xml $results | Out-Host
$exitCode = $LASTEXITCODE

$run = ([xml] (Get-Content -LiteralPath $results -Raw)).assemblies.assembly
@{
    Passed  = [int] $run.passed
    Failed  = [math]::Max([int] $run.failed, [int] ($exitCode -ne 0 -or $run.passed -eq '0'))
    Skipped = [int] $run.skipped
    RanOn   = $run.environment -replace ' \[.*'
}
