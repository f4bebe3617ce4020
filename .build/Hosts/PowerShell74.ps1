# The Pester tests on PowerShell 7.4, which is put together from its SDK and carries its own .NET 8.
param([string] $TestFile)
. "$PSScriptRoot/Support.ps1"

$folder = Get-HostsPath 'powershell74'
Invoke-DotNet build PowerShell74 '--configuration', 'Release', '--output', $folder

# The SDK leaves the built-in modules where the shell does not look for them.
$platform = if ($IsWindows) { 'win' } else { 'unix' }
Copy-Item -LiteralPath "$folder/runtimes/$platform/lib/net8.0/Modules" -Destination $folder -Recurse -Force

Invoke-PesterJob (Get-ShellTest $TestFile) {
    param([string] $Script)
    & "$folder/pwsh" -NoLogo -NoProfile -NonInteractive -File $Script
}
