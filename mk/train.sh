#!/bin/sh
# Runs the given mlfront on the samples, for `make release`. The benchmark's programs are not among
# them. Each is checked alone, which is mostly start-up, and then all many times over in one file.
set -eu
mlfront=$1
long=$1.ml
set -- samples/*.ml samples/scheme/programs/*.ml

for program; do
  "$mlfront" "$program"
done > /dev/null 2>&1
"$mlfront" -j 1 samples/project/*.ml > /dev/null
"$mlfront" -j 1 samples/compiler > /dev/null

for round in 1 2 3 4 5 6 7 8 9 10; do
  count=0
  for program; do
    count=$((count + 1))
    printf 'module M%s_%s = struct\n%s\nend\n' "$round" "$count" "$(cat "$program")"
  done
done > "$long"
"$mlfront" "$long" 2> /dev/null
"$mlfront" -w +a "$long" 2> /dev/null
for tree in -dtyped -dcore; do
  "$mlfront" -w -a "$tree" -o "$long.tree" "$long"
  "$mlfront" -check-ir "$long.tree" > /dev/null
done
