# Assertions for the shell tests, which run in a directory of their own.
passed=0 failed=0
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset CGSTEPS_LANG

# expect STATUS PATTERN COMMAND: the command ends with that status, and its output or errors match.
expect() {
    local output status=0
    output=$(eval "$3" 2>&1 </dev/null) || status=$?
    if [[ $status == "$1" && $output == *$2* ]]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        printf 'FAILED: %s\n  status %s, expected %s and "%s"\n%.600s\n' "$3" "$status" "$1" "$2" "$output"
    fi
}

finish() {
    echo "$1: $passed passed, $failed failed"
    [[ $failed == 0 && $passed -gt 0 ]]
}
