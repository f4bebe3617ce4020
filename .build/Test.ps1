# Runs every check on a built solution, and ends with one line of totals.
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"
$totals = @{ Passed = 0; Failed = 0; Skipped = 0 }

function Add-Check([bool] $Passed) {
    if ($Passed) { $totals.Passed++ } else { $totals.Failed++ }
}

'== dotnet format'
& dotnet format (Get-ProjectPath 'WaveguideDelay.PS.sln') --verify-no-changes --no-restore
Add-Check ($LASTEXITCODE -eq 0)

'== PSScriptAnalyzer'
if (Get-Module PSScriptAnalyzer -ListAvailable) {
    $findings = @('build.ps1', '.build', 'tests', 'module' | ForEach-Object {
            Invoke-ScriptAnalyzer -Path (Get-ProjectPath $_) -Recurse -Settings "$PSScriptRoot/ScriptAnalyzer.psd1"
        })
    $findings | Format-Table ScriptName, Line, Severity, RuleName, Message -Wrap | Out-String -Width 160
    Add-Check (-not ($findings | Where-Object Severity -In 'Error', 'ParseError'))
}
else {
    'PSScriptAnalyzer is not installed, so the scripts were not analyzed. To add it: Install-PSResource PSScriptAnalyzer'
    $totals.Skipped++
}

'== xunit'
$testProject = Get-ProjectPath 'tests/WaveguideDelay.Tests'
$results = Get-ProjectPath '.artifacts/test-results/xunit.trx'
Remove-Item -LiteralPath $results -ErrorAction Ignore
& dotnet test $testProject --configuration Release --no-build --nologo --logger "trx;LogFileName=$results"
$exitCode = $LASTEXITCODE
$outcomes = @(if (Test-Path -LiteralPath $results) { ([xml] (Get-Content -LiteralPath $results -Raw)).TestRun.Results.UnitTestResult.outcome })
$failures = @($outcomes -eq 'Failed').Count
$totals.Passed += @($outcomes -eq 'Passed').Count
$totals.Skipped += @($outcomes -eq 'NotExecuted').Count
$totals.Failed += [math]::Max($failures, [int] ($exitCode -ne 0 -or $outcomes -notcontains 'Passed'))

'== Pester'
$restored = Get-Content -LiteralPath (Get-ProjectPath '.artifacts/obj/WaveguideDelay.Tests/project.assets.json') -Raw | ConvertFrom-Json
$version = ([xml] (Get-Content -LiteralPath "$testProject/WaveguideDelay.Tests.csproj" -Raw)).SelectSingleNode('//PackageDownload[@Include="Pester"]').Version.Trim('[', ']')
Import-Module (Join-Path $restored.project.restore.packagesPath "pester/$version/tools/Pester.psd1")
$ErrorActionPreference = 'Continue'
$run = Invoke-Pester -Configuration @{ Run = @{ Path = Get-ProjectPath 'tests/Module'; PassThru = $true } }
$totals.Passed += $run.PassedCount
$totals.Skipped += $run.SkippedCount
$totals.Failed += [math]::Max($run.FailedCount, [int] ($run.Result -ne 'Passed' -or -not $run.PassedCount))

"Skipped: $($totals.Skipped)"
"$($totals.Passed) passed, $($totals.Failed) failed"
exit [int] ($totals.Failed -gt 0)
