# The module beside other versions of its libraries, on the shell that runs the build.
param([string] $TestFile)
. "$PSScriptRoot/Support.ps1"

$tests = Get-ShellTest $TestFile | Where-Object Name -EQ 'Libraries.Tests.ps1'
Invoke-PesterJob $tests { param([string] $Script) Invoke-NewShell $Script }
