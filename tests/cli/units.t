# Projects of several files.

$ cp -r "$ROOT/samples/project" p
$ mlfront p/*.ml*
$ mlfront -i p/main.ml
val map : Graph.t
$ mlfront -depend p/main.ml p/route.ml p/graph.ml p/graph.mli
p/main.cmo : \
    p/route.cmo \
    p/graph.cmi
p/main.cmx : \
    p/route.cmx \
    p/graph.cmx
p/route.cmo : \
    p/heap.cmi \
    p/graph.cmi
p/route.cmx : \
    p/heap.cmx \
    p/graph.cmx
p/graph.cmo : \
    p/graph.cmi
p/graph.cmx : \
    p/graph.cmi
p/graph.cmi :

# Any order
$ mlfront $(ls -r p/*)

# An interface hides, and is checked, but not by -i
$ echo 'let x = 1 let hidden = 2' > a.ml; echo 'val x : int' > a.mli
$ mlfront -e 'A.x;; A.hidden' 2>&1 | grep '^-\|^Error'
- : int
Error: Unbound value A.hidden
$ echo 'val x : string' > a.mli; mlfront a.ml 2> /dev/null
[1]
$ mlfront -i a.ml
val x : int
val hidden : int

# Beside the file first, then each -I in order
$ mkdir one two; echo 'let x = 1' > one/b.ml; echo 'let x = "two"' > two/b.ml
$ mlfront -I one -I two -e B.x; mlfront -Itwo -I one -e B.x
- : int
- : string
$ echo 'let y = B.x' > two/c.ml; mlfront -I one -i two/c.ml
val y : string
$ echo 'let x = ()' > one/UPPER.ML; mlfront -I one -e UPPER.x
- : unit

# Two spellings of a folder give one unit
$ echo 'type t = T' > one/d.ml; echo 'let t = D.T' > one/e.ml; echo 'let same = E.t = D.T' > one/f.ml
$ mlfront -I two/../one -i one/f.ml
val same : bool

# A unit takes the place of a module of the library, but not within itself
$ mkdir own; echo 'let size = List.length' > own/list.ml
$ mlfront -I own -e 'List.size;; Stdlib.List.hd;; Stdlib__List.tl'
- : 'a list -> int
- : 'a list -> 'a
- : 'a list -> 'a list
$ mlfront -I own -e 'List.hd' 2> /dev/null
[1]
$ echo 'let first = List.hd' > own/user.ml; mlfront own/user.ml 2>&1 | grep Stdlib
  List is the file own/list.ml here. The library's is Stdlib.List.

# A unit is read only when a path leads into it, and its error shows where it is
$ echo 'let x = )' > broken.ml; printf 'type t = Broken.t\nval x : int\n' > user.mli
$ echo 'let z = 1' > other.ml; mlfront other.ml
$ mlfront user.mli 2>&1 | grep '^File'
File "broken.ml", line 1, characters 8-9:
File "user.mli", line 1, characters 9-15:

# A cycle is listed
$ echo 'let x = Ping.x' > pong.ml; echo 'let x = Pang.x' > ping.ml; echo 'let x = Pong.x' > pang.ml
$ mlfront ping.ml 2>&1 | grep '^Error'
Error: These units depend on each other in a cycle: Ping -> Pang -> Pong -> Ping

# One file does not fix the weak variables of a unit for the next
$ echo 'let r = ref []' > cell.ml; echo 'let () = Cell.r := [1]' > i.ml; echo 'let () = Cell.r := [""]' > s.ml
$ mlfront -j 1 i.ml s.ml

# -depend leaves out modules that the file defines, and escapes names for Make
$ mkdir 'my dir'; touch 'my dir'/{x,y,z}.ml
$ echo 'module X = struct end open X module F (Y : Z.S) = Y' > 'my dir/m.ml'; mlfront -depend 'my dir/m.ml'
my\ dir/m.cmo : \
    my\ dir/z.cmo
my\ dir/m.cmx : \
    my\ dir/z.cmx
