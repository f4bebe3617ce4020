# Run by ./build.ps1 Hosts, which fetches the other versions. A shell cannot unload a library, so each case has a new one.
BeforeAll {
    . "$PSScriptRoot/../../.build/Hosts/Support.ps1"
    $libraries = (Get-Content -LiteralPath (Get-HostsPath 'pester-job.json') -Raw | ConvertFrom-Json).Libraries
    $older = (Get-ProjectPath $libraries.OlderMathNet), (Get-ProjectPath $libraries.OlderOxyPlot)
    $newer = Get-ProjectPath $libraries.NewerMathNet

    function Invoke-Session([string[]] $Before = @(), [string[]] $After = @()) {
        $plan, $outcome = "$TestDrive/plan.json", "$TestDrive/outcome.json"
        @{ Before = $Before; After = $After; Outcome = $outcome } | ConvertTo-Json | Set-Content -LiteralPath $plan
        Remove-Item -LiteralPath $outcome -ErrorAction Ignore

        # This same shell, and not the one that the build would choose.
        $program = (Get-Process -Id $PID).Path
        $arguments = '-NoProfile', '-NonInteractive', '-File', "$PSScriptRoot/Use-Libraries.ps1", $plan
        if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { $arguments = @("$PSHOME/pwsh.dll") + $arguments }
        & $program @arguments | Out-Host
        Get-Content -LiteralPath $outcome -Raw | ConvertFrom-Json
    }
}

Describe 'Older versions of both libraries, loaded <_> the module is used' -ForEach 'Before', 'After' {
    BeforeAll {
        $order = @{ $_ = $older }
        $session = Invoke-Session @order
    }

    It 'fits a length, and draws a report' {
        $session.Errors | Should -BeNullOrEmpty
        [math]::Abs($session.LengthM - 0.17) | Should -BeLessThan 1e-4
        $session.Report | Should -Match '(?s)2 of 4 parts passed.*<svg'
    }

    It 'loads its own versions, and only when it needs them' {
        $session.LoadedAtFirst -match 'MathNet.Numerics 5|OxyPlot 2\.2' | Should -BeNullOrEmpty
        $session.LoadedAtLast | Sort-Object |
            Should -Be 'MathNet.Numerics 4.15.0', 'MathNet.Numerics 5.0.0', 'OxyPlot 2.0.0', 'OxyPlot 2.2.0'
    }

    It 'leaves the script the versions that it loaded' {
        $session.SeenByScript | Should -Be '4.15.0', '2.0.0'
    }
}

# Under Wine 8, .NET crashes on an error that it raises while compiling a method, whichever code that is.
Describe 'A newer library that lacks what the module calls' -Skip:($IsWindows -and $env:WINEPREFIX) {
    It 'gives one error a command, which names it, if it was loaded first' {
        $session = Invoke-Session -Before $newer
        $session.CutoffGHz | Should -Be 6.557
        $session.Errors.Id | Should -Be 'LibraryConflict', 'LibraryConflict'
        $session.Errors[0].Message | Should -Match 'MathNet\.Numerics 99\.0\.0\.0 from .*newer.*needs 5\.0\.0\.0.*new shell'
    }
}
