# Folders and dune projects, as the command shows them. tests/projects has the verdicts.
$ mkdir -p calc/lib calc/bin calc/test && cd calc
$ echo '(lang dune 3.0)' > dune-project
$ echo '(library (name calc)) (ocamllex lexer)' > lib/dune
$ echo 'type t = Int of int | Neg of t' > lib/ast.ml
$ echo 'val eval : Ast.t -> int' > lib/eval.mli
$ echo 'let rec eval = function Ast.Int n -> n | Neg e -> - (eval e)' > lib/eval.ml
$ echo "rule token = parse ['0'-'9']+ as n { Ast.Int (int_of_string n) }" > lib/lexer.mll
$ echo '(executable (name main) (libraries calc))' > bin/dune
$ echo 'let read s = Calc.Lexer.token (Lexing.from_string s)' > bin/input.ml
$ echo 'let () = print_int (Calc.Eval.eval (Input.read "1"))' > bin/main.ml
$ echo '(test (name main))' > test/dune
$ echo 'let () = ()' > test/main.ml
$ mlfront .

# A file is checked as a part of its stanza, from anywhere.
$ mlfront -i bin/input.ml
val read : string -> Calc.Ast.t
$ (cd bin && mlfront -i input.ml ../lib/lexer.mll)
val read : string -> Calc.Ast.t
val token : Lexing.lexbuf -> Calc.Ast.t
$ mlfront -dtyped "$PWD/bin/main.ml" | grep -o 'Calc[.A-Za-z_]*' | sort -u
Calc
Calc.Ast
Calc.Eval
$ mlfront -no-project bin/input.ml
File "bin/input.ml", line 1, characters 13-17:
1 | let read s = Calc.Lexer.token (Lexing.from_string s)
                 ^^^^
Error: Unbound module Calc
[1]
$ mlfront -I . bin/input.ml 2> /dev/null
[1]

# Link order, and a tree for each unit.
$ mlfront -depend -sort .
lib/ast.ml lib/eval.mli lib/eval.ml lib/lexer.mll bin/input.ml bin/main.ml test/main.ml
$ mlfront -depend -sort bin/main.ml lib/ast.ml bin/input.ml
lib/ast.ml bin/input.ml bin/main.ml
$ mlfront -dtyped -o ../trees/ . && cat ../trees/link-order && ls ../trees | wc -l
Calc.Ast.sexp
Calc.Eval.sexp
Calc.Lexer.sexp
Calc.sexp
Input.sexp
Main.sexp
Main-2.sexp
8
$ mlfront -check-ir ../trees/*.sexp > /dev/null
$ mlfront -dtyped -format json -o ../json/ lib/ast.ml && ls ../json
Calc.Ast.json
link-order
$ mlfront -i -o ../trees/ .
mlfront: -o FOLDER/ holds a tree for each unit; add -dtyped or -dcore
[2]
$ mlfront -dtyped -o ../no/such/ .
mlfront: cannot make the folder ../no/such/: No such file or directory
[2]
$ mlfront -sort .
mlfront: -sort goes with -depend; add that option
[2]
$ mlfront . -
mlfront: folders, -sort and -o FOLDER/ go with files only, not with - or -e
[2]

# The stanza's warnings are shown, and only the command line makes them errors.
$ echo 'let f x = 1' > lib/extra.ml
$ mlfront .
File "lib/extra.ml", line 1, characters 6-7:
1 | let f x = 1
          ^
Warning 27 [unused-var-strict]: the variable x is never used.
Hint: If that is meant, say so with an underscore
1 | let f _x = 1
          ~
$ mlfront -w -27 .
$ mlfront -warn-error +27 . 2> /dev/null
[1]
$ DUNE_PROFILE=release mlfront .
$ echo '(env (dev (flags (:standard -w -27))))' > dune && mlfront .
$ rm lib/extra.ml dune

# A terminal gets a summary.
$ on_terminal() { python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' "$@" < /dev/null; }
$ on_terminal mlfront . | sed 's/[0-9.]* s:/T s:/; s/.*\r\(.\)/\1/; s/\r//'
7 files in T s: 0 errors, 0 warnings

# What is missing is said once, and all else is checked.
$ echo '(tests (names main more) (libraries no-such-library))' > test/dune
$ echo 'let () = Nowhere.run ()' | tee test/main.ml > test/more.ml
$ echo 'let () = print_int "1"' > bin/main.ml
$ mlfront -j 2 .
File "bin/main.ml", line 1, characters 19-22:
1 | let () = print_int "1"
                       ^^^
Error: This expression has type string, but it should have type int
File "bin/main.ml", line 1, characters 9-18:
1 | let () = print_int "1"
             ^^^^^^^^^
  This function expects that type for its first argument
File "test/dune", line 1, characters 36-51:
1 | (tests (names main more) (libraries no-such-library))
                                        ^^^^^^^^^^^^^^^
Error: The library no-such-library is not installed
  Install it with opam or the system's packages, or name its folder in OCAMLPATH.
File "test/main.ml", line 1, characters 9-16:
1 | let () = Nowhere.run ()
             ^^^^^^^
  The unit Nowhere is needed here.
[2]
$ mlfront lib
$ echo '(library (name calc) (preprocess (pps ppx_deriving.show))) (ocamllex lexer)' > lib/dune
$ echo 'type t = Int of int | Neg of t [@@deriving show]' > lib/ast.ml
$ mlfront lib
$ echo 'let describe = Ast.show' > lib/extra.ml
$ mlfront lib
File "lib/dune", line 1, characters 33-56:
1 | (library (name calc) (preprocess (pps ppx_deriving.show))) (ocamllex lexer)
                                     ^^^^^^^^^^^^^^^^^^^^^^^
Error: This preprocessor has not run, so some files cannot be judged
  Pass -allow-build to let dune run it.
File "lib/extra.ml", line 1, characters 15-23:
1 | let describe = Ast.show
                   ^^^^^^^^
  Without it: Unbound value Ast.show
[2]

# With no dune to run, -allow-build says so.
$ PATH=/no/such/folder "$MLFRONT" -allow-build lib 2>&1 | grep Error
Error: Cannot run dune: No such file or directory

# A piece of a generated source is not called wrong.
$ mkdir ../pieces && cd ../pieces && echo '(lang dune 3.0)' > dune-project
$ echo '(rule (with-stdout-to all.ml (run cpp %{dep:piece.ml}))) (library (name l) (modules all))' > dune
$ echo '#include "more.ml"' > piece.ml
$ mlfront piece.ml
File "dune", line 1, characters 1-5:
1 | (rule (with-stdout-to all.ml (run cpp %{dep:piece.ml}))) (library (name l) (modules all))
     ^^^^
Error: all.ml is made by a program, which mlfront does not run
  Run dune build first, or pass -allow-build to let mlfront do so.
[2]

# What dune has built is used while it is up to date.
$ mkdir -p _build/default && cp piece.ml _build/default && echo 'let x = 1' > _build/default/all.ml
$ mlfront -i piece.ml
val x : int
$ until [ piece.ml -nt _build/default/all.ml ]; do echo >> piece.ml; done
$ mlfront . 2>&1 | grep Error
Error: all.ml is made by a program, which mlfront does not run

# A malformed dune file.
$ printf '(library\n (name l\n' > dune
$ mlfront .
File "dune", line 2, characters 1-2:
2 |  (name l
     ^
Error: This parenthesis is never closed
[2]
$ mlfront piece.ml 2>&1 | grep Error
Error: This parenthesis is never closed
$ printf '(* -*- tuareg -*- *)\n' > dune && mlfront . 2>&1 | grep Error
Error: This dune file is an OCaml program, which mlfront does not run
$ echo '(include ../calc/dune-project)' > dune && mlfront . 2>&1 | grep Error
Error: The workspace has no such folder

# Without dune files, a folder is a set of plain units. Projects below it stay apart.
$ mkdir -p ../course/notes ../course/_old && cd ../course
$ for n in 1 2; do
>   mkdir hw$n && echo '(lang dune 3.0)' > hw$n/dune-project
>   echo '(library (name hw))' > hw$n/dune && echo "let n = $n" > hw$n/hw.ml
> done
$ echo 'let a = B.b' > notes/a.ml && echo 'let b = 1' > notes/b.ml && echo 'wrong' > _old/c.ml
$ mlfront . && mlfront -depend -sort .
hw1/hw.ml hw2/hw.ml notes/b.ml notes/a.ml
$ echo 'let b = A.a' > notes/b.ml && mlfront -depend -sort notes
Error: There is no link order, since these units mention each other: A -> B -> A
[2]
$ echo 'let b = 1' > notes/b.ml

# A unit that only an older OCaml accepts has its place in the order, unless the version is named.
$ mkdir ../aged && echo 'let effect = B.b' > ../aged/a.ml && echo 'let b = 1' > ../aged/b.ml
$ mlfront -depend -sort ../aged
../aged/b.ml ../aged/a.ml
$ mlfront -dtyped -o ../aged/trees/ ../aged 2> /dev/null && cat ../aged/trees/link-order
B.sexp
A.sexp
$ mlfront -ocaml 5.4 -depend -sort ../aged 2>&1 | grep ^Error
Error: Syntax error: expected a pattern, but found `=`
$ echo 'let c = (' >> ../aged/a.ml; mlfront -depend -sort ../aged 2>&1 | grep -c ^Error
1

# Names that Make would misread.
$ touch 'notes/my file.ml' && mlfront -depend -sort notes
notes/b.ml notes/a.ml notes/my\ file.ml
$ touch 'notes/a=b.ml' && mlfront -depend -sort notes
Error: Make would misread the name notes/a=b.ml
[2]
$ mlfront -depend 'notes/a=b.ml'
Error: Make would misread the name notes/a=b.ml
[2]
$ rm notes/my* notes/a=*

# Folders that loop, and one with nothing to check.
$ ln -s .. notes/up && mlfront .
Error: The folder notes/up/ is a link back to ./
[2]
$ rm notes/up && ln -s . hw1/self && mlfront hw1
Error: The folder hw1/self/ is a link back to hw1/
[2]
$ mkdir empty && mlfront empty
Error: There is no OCaml source to check in empty
[2]
