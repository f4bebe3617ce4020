# Lists all that a user's script or program can depend on, one fact a line.
# After adding to the interface: ./tests/Module/Get-Interface.ps1 | Set-Content ./tests/Module/interface.txt
$module = Import-Module "$PSScriptRoot/../../module/WaveguideDelay" -PassThru
$common = [Management.Automation.Cmdlet]::CommonParameters

function Get-TypeName([type] $Type) { $Type.ToString() -replace 'System\.Nullable`1\[(.+)\]', '$1?' -replace '\bSystem\.([A-Za-z]+\.)*' }

$facts = & {
    foreach ($alias in $module.ExportedAliases.Values) { "alias $($alias.Name) = $($alias.Definition)" }
    foreach ($command in $module.ExportedCmdlets.Values) {
        "cmdlet $command -> $($command.OutputType.Name)"
        foreach ($parameter in $command.Parameters.Values | Where-Object Name -NotIn $common) {
            $binding = $parameter.ParameterSets.Values | Select-Object -First 1
            "parameter $command -$($parameter.Name) $(Get-TypeName $parameter.ParameterType) $($binding.IsMandatory ? 'mandatory' : 'optional')"
            if ($binding.Position -ge 0) { "parameter $command -$($parameter.Name) position $($binding.Position)" }
            if ($binding.ValueFromPipeline) { "parameter $command -$($parameter.Name) from the pipeline" }
            foreach ($alias in $parameter.Aliases) { "parameter $command -$($parameter.Name) alias $alias" }
        }
    }

    $assemblies = 'Core', 'PowerShell', 'Reports' | ForEach-Object { [Reflection.Assembly]::LoadFrom("$($module.ModuleBase)/bin/WaveguideDelay.$_.dll") }
    foreach ($type in $assemblies.GetExportedTypes()) {
        "type $type"
        if ($type.IsSubclassOf([Management.Automation.Cmdlet])) { continue }
        foreach ($member in $type.GetMembers('Public, Instance, Static, DeclaredOnly')) {
            if ($member -is [Reflection.PropertyInfo]) { "property $type.$($member.Name) $(Get-TypeName $member.PropertyType)" }
            elseif ($member.Name -notlike 'get_*') { "member $type $member" }
        }
    }

    foreach ($id in $assemblies[0].GetType('WaveguideDelay.Fault').GetEnumNames()) { "error $id" }
}
[Array]::Sort(($sorted = [string[]] $facts), [StringComparer]::Ordinal)
$sorted
