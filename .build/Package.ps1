# Packs the built module as a nupkg, for repositories, and as a zip, for copying to a PC by hand.
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. "$PSScriptRoot/Common.ps1"
$staged = & "$PSScriptRoot/Stage.ps1"
$dist = Get-ProjectPath '.artifacts/dist'
if (Test-Path -LiteralPath $dist) { Remove-Item -LiteralPath $dist -Recurse -Force }
$null = New-Item -ItemType Directory $dist

Compress-PSResource -Path $staged -DestinationPath $dist
[IO.Compression.ZipFile]::CreateFromDirectory((Split-Path $staged), (Join-Path $dist "WaveguideDelay.$(Get-ModuleVersion).zip"))
(Get-ChildItem -LiteralPath $dist).FullName
