BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $sweep = '-Run "WR-15 to WR-19 1m" -Start 50GHz -Stop 60GHz'

    # Stops a script as Ctrl+C does, once the condition shows that its work has begun.
    function Invoke-Stopped([string] $Script, [scriptblock] $HasBegun) {
        $shell = [powershell]::Create().AddCommand('Import-Module').AddArgument("$PSScriptRoot/../../module/WaveguideDelay")
        try {
            $null = $shell.Invoke()
            $shell.Commands.Clear()
            $running = $shell.AddScript($Script).BeginInvoke()
            while (-not $running.IsCompleted -and -not (& $HasBegun $shell)) { Start-Sleep -Milliseconds 10 }
            $shell.Stop()
            $shell.Streams.Error | Should -HaveCount 0
            $shell.InvocationStateInfo.State | Should -Be 'Stopped'
        }
        finally {
            $shell.Dispose()
        }
    }
}

Describe 'A long pipeline' {
    It 'streams, so that Select-Object can end it' {
        $rows = Invoke-Clean { Get-WaveguideDispersion WR-15 -Start 50GHz -Stop 60GHz -Points 100000000 | Select-Object -First 2 }
        Assert-Near $rows.FrequencyGHz 50, 50.0000001 1e-12
    }

    It 'passes on what a later command throws' {
        { Get-WaveguideDispersion WR-15 55GHz, 60GHz | ForEach-Object { throw 'below' } } | Should -Throw 'below'
    }

    It 'ends at the first bad row for -ErrorAction Stop' {
        $result = Invoke-Captured { '55GHz', '-1GHz', '60GHz' | Get-WaveguideDispersion WR-15 -ErrorAction Stop }
        $result.Stopped | Should -BeTrue
        $result.Output.FrequencyGHz | Should -Be 55
    }

    It 'shows progress, and stops for Ctrl+C' {
        Invoke-Stopped "Get-WaveguideDispersion $sweep -Points 100000000 | Out-Null" { $args[0].Streams.Progress.Count -gt 0 }
    }

    It 'leaves the old file, and no other, when a write is stopped' {
        Set-Content "$TestDrive/old.s2p" 'old'
        Invoke-Stopped "Export-WaveguideTouchstone '$TestDrive/old.s2p' $sweep -Points 4000000" { @(Get-ChildItem $TestDrive -Force).Count -gt 1 }
        (Get-ChildItem $TestDrive -Force).Name | Should -Be 'old.s2p'
        Get-Content "$TestDrive/old.s2p" | Should -Be 'old'
    }
}
