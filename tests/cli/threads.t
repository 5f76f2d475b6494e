# Any number of threads gives the same output in the same order.

$ cp -r "$ROOT/samples/project" p; seq -f 'let x%g = 1' 3000 > p/long.ml
$ echo 'let x = Graph.nothing' > p/wrong.ml; echo 'let f (Some x) = x' > p/warned.ml
$ files=$(for i in 1 2 3; do ls -r p/*; done)
$ for j in 1 8; do mlfront -j $j -dtyped $files > out$j 2>&1; echo $?; done; cmp out1 out8
1
1
$ grep -c '^(mlfront-ir' out8; grep -c '^Error' out8; grep -c '^Warning' out8
24
3
3

# Each thread writes the annotations of its own files
$ mlfront -j 8 -annot p/{graph,heap,main,route}.ml; ls p/*.annot
p/graph.annot
p/heap.annot
p/main.annot
p/route.annot

# A full disk is reported once
$ mlfront -j 8 -w -a -i p/{long,graph,heap,main,route}.ml > /dev/full
mlfront: cannot write the standard output: No space left on device
[2]
