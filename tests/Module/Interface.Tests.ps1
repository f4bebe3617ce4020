Describe 'The public interface' {
    BeforeAll {
        $now = & "$PSScriptRoot/Get-Interface.ps1"
        $released = Get-Content "$PSScriptRoot/interface.txt"
    }

    It 'still has all that was released' {
        $released.Count | Should -BeGreaterThan 100
        $released | Where-Object { $_ -cnotin $now } | Should -BeNullOrEmpty -Because 'scripts written against a release must keep working'
    }

    It 'has nothing that the snapshot lacks' {
        $now | Where-Object { $_ -cnotin $released } | Should -BeNullOrEmpty -Because 'what is public stays for good: make it internal, or add it to interface.txt'
    }
}
