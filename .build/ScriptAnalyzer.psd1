@{
    Severity     = @('ParseError', 'Error', 'Warning')

    # Pester sets a variable in one block and reads it in another, which this rule cannot follow.
    ExcludeRules = @('PSUseDeclaredVarsMoreThanAssignments')
}
