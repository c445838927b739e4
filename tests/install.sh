#!/bin/bash
# Builds from the release tarball, installs, runs away from the sources, and uninstalls.
# usage: install.sh BUILD_DIRECTORY
source tests/expect.bash
expect 0 '' "make -s dist BUILD=$1 && tar -C '$scratch' -xzf $1/cgsteps-*.tar.gz"
cd "$scratch" || exit 1
unset MAKEFLAGS BUILD
expect 0 '' 'make -s -j2 -C cgsteps-* CFLAGS=-O0 install PREFIX=/opt/cg DESTDIR="$scratch/stage dir"'
expect 0 'Y = 16' '"stage dir/opt/cg/bin/cgsteps" "bresenham line (10,10)-(15,20) query x=13"'
expect 0 '' 'test -s "stage dir/opt/cg/share/man/man1/cgsteps.1" -a -s "stage dir/opt/cg/share/bash-completion/completions/cgsteps"'
expect 0 '' 'make -s -C cgsteps-* uninstall PREFIX=/opt/cg DESTDIR="$scratch/stage dir" && ! find "stage dir" -type f | grep .'
finish install
