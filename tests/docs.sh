#!/bin/bash
# Runs every example in the manual: each line of a ```sh block that starts with cgsteps, and checks the
# output that is shown. A block after <!-- file: NAME --> is saved under that name first; one after
# <!-- output --> must occur, line by line, in what the last command printed.
# usage: docs.sh PROGRAM
source tests/expect.bash
PATH=$(cd "$(dirname "$1")" && pwd):$PATH
cd "$scratch" || exit 1
cp -R "$root/problems" .

for page in "$root/README.md" "$root"/docs/*.md; do
    block='' marker=''
    while IFS= read -r line; do
        if [[ $line == '<!-- '* ]]; then
            marker=${line#'<!-- '} marker=${marker%' -->'}
            [[ $marker == 'file: '* ]] && : >"${marker#file: }"
        elif [[ $line == '```'* ]]; then
            if [[ $block ]]; then block='' marker=''; else block=${line#'```'} block=${block:-text}; fi
        elif [[ $block == sh && $line =~ ^(build/)?cgsteps ]]; then
            status=0
            [[ $line =~ \#\ exits\ ([12]) ]] && status=${BASH_REMATCH[1]}
            expect "$status" '' "{ ${line#build/}"$'\n} >last.out 2>&1'
        elif [[ $block && $marker == 'file: '* ]]; then
            printf '%s\n' "$line" >>"${marker#file: }"
        elif [[ $marker == output && $line ]]; then
            expect 0 '' "grep -qF -- $(printf %q "$line") last.out"
        elif [[ ! $block && ! $line ]]; then
            [[ $marker == output && $previous == '|'* ]] && marker=''
        fi
        previous=$line
    done <"$page"
done
sed -n '/^\.SH EXAMPLES/,/^\.SH [^E]/s/\\-/-/gp' "$root/docs/cgsteps.1" | grep '^cgsteps' >man-examples
while IFS= read -r line; do expect 0 '' "$line"; done <man-examples
finish docs
