# Lays out the built module as it ships, with the notices of the libraries in it, and returns that folder.
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"
$staged = Get-ProjectPath '.artifacts/stage/WaveguideDelay'
if (Test-Path -LiteralPath $staged) { Remove-Item -LiteralPath $staged -Recurse -Force }
$null = New-Item -ItemType Directory -Force (Split-Path $staged)
Copy-Item -LiteralPath (Get-ProjectPath 'module/WaveguideDelay') -Destination $staged -Recurse

# The packages name the MIT licence but do not hold its terms. PowerShell is under the same licence, and does.
$terms = [regex]::Match((Get-Content -LiteralPath (Join-Path $PSHOME 'LICENSE.txt') -Raw), '(?s)Permission is hereby granted.*?DEALINGS\s+IN\s+THE\s+SOFTWARE\.')
if (-not $terms.Success) { throw "The terms of the MIT licence are not in $PSHOME/LICENSE.txt, so the notices cannot be written." }

$restored = Get-Content -LiteralPath (Get-ProjectPath '.artifacts/obj/WaveguideDelay.PowerShell/project.assets.json') -Raw | ConvertFrom-Json -AsHashtable
$notices = foreach ($package in @($restored.targets.Values)[0].GetEnumerator() | Where-Object { $_.Value.type -eq 'package' -and $_.Value.runtime }) {
    $shipped = @($package.Value.runtime.Keys | Split-Path -Leaf | Where-Object { Test-Path -LiteralPath "$staged/bin/$_" })
    if (-not $shipped) { continue }
    $folder = Join-Path $restored.project.restore.packagesPath $restored.libraries[$package.Key].path
    $about = ([xml] (Get-ChildItem -LiteralPath $folder -Filter *.nuspec | Get-Content -Raw)).package.metadata
    if ($about.license.InnerText -ne 'MIT') { throw "$($package.Key) is not under the MIT licence. Add its terms to the notices before shipping it." }
    '', ('=' * 78), "$($about.id) $($about.version) ($shipped), under the MIT licence", $about.projectUrl, '', $about.copyright, '', $terms.Value
}
Set-Content -LiteralPath "$staged/THIRD-PARTY-NOTICES.txt" -Value (@('WaveguideDelay ships with these libraries.') + $notices)
$staged
