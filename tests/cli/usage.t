# The command line itself.

$ echo 'let x = 1' > a.ml
$ mlfront --version
mlfront 1.0.0
$ mlfront -help | head -1
Usage: mlfront [OPTIONS] FILE|FOLDER...
$ test "$(mlfront -h)" = "$(mlfront --help)"

# One dash or two, and a value after a space or an =
$ mlfront --i -stdlib=4.13 --color never a.ml
val x : int
$ mlfront --type-only a.ml
$ cp a.ml ./-i.ml; mlfront -i -- -i.ml
File "-i.ml", line 1, characters 0-0:
Warning 24 [bad-module-name]: no other file can use -i.ml, because its name cannot be a module's.
val x : int
$ mlfront -i - < a.ml
val x : int

# Usage errors say what to do
$ mlfront
mlfront: no input; name a file, or - for standard input. mlfront -help says more
[2]
$ mlfront -dtypd a.ml
mlfront: there is no option -dtypd; did you mean -dtyped?
[2]
$ mlfront --frobnicate a.ml
mlfront: there is no option --frobnicate; mlfront -help lists them
[2]
$ mlfront a.ml -o
mlfront: -o needs a value: -o FILE
[2]
$ mlfront -i=yes a.ml
mlfront: -i takes no value
[2]
$ mlfront -i -dtyped a.ml
mlfront: -i and -dtyped cannot be used together
[2]
$ mlfront -format json a.ml
mlfront: -format is the form of -dtyped or -dcore; add one of those
[2]
$ mlfront -dtyped -format xml a.ml
mlfront: -format takes one of sexp|json|html|text, not 'xml'
[2]
$ mlfront -dtyped -format html a.ml a.ml
mlfront: -format html makes a page of one typed tree
[2]
$ mlfront -stdlib 4.08 a.ml
mlfront: -stdlib takes a version of OCaml from 4.13 on, not '4.08'
[2]
$ mlfront -stdlib 5.x a.ml
mlfront: -stdlib takes a version of OCaml from 4.13 on, not '5.x'
[2]
$ mlfront -color sometimes a.ml
mlfront: -color takes one of auto|always|never, not 'sometimes'
[2]
$ mlfront -w '+?' a.ml
mlfront: '+?' is not a list of warnings, such as +a-26 or @8
[2]
$ mlfront -j 0 a.ml
mlfront: -j takes a number from 1 to 1024, not '0'
[2]
$ mlfront -step-limit many a.ml
mlfront: -step-limit takes a positive number, not 'many'
[2]
$ mlfront -o out a.ml
mlfront: -o has nothing to write; ask for a result such as -i or -dtyped
[2]
$ mlfront -e 1 a.ml
mlfront: -e and files go together only with -top, which types them in turn
[2]
$ mlfront -top -annot a.ml
mlfront: -top and -annot cannot be used together
[2]
$ mlfront -annot -depend a.ml
mlfront: -depend and -annot cannot be used together
[2]
$ mlfront -annot -fix a.ml
mlfront: -fix and -annot cannot be used together
[2]
$ mlfront $'-\033[2J'
mlfront: there is no option -?[2J; mlfront -help lists them
[2]

# The exit status is the worst of the inputs', and all are checked
$ echo 'let x = y' > wrong.ml; echo 'class c = object end' > class.ml
$ mlfront -i wrong.ml a.ml 2> /dev/null
val x : int
[1]
$ mlfront class.ml wrong.ml 2> /dev/null
[1]

# Parsing stops whatever else is asked
$ mlfront -i --parse-only wrong.ml class.ml
$ mlfront -dtyped -dparse wrong.ml | head -c 5
(Ilet

# Errors of syntax and of types come in the order of the source
$ printf 'let x = y\nlet z = )\n' | mlfront - 2>&1 | grep ^File
File "(stdin)", line 1, characters 8-9:
File "(stdin)", line 2, characters 8-9:

# Warnings
$ echo 'let f (Some x) = x' > partial.ml
$ mlfront partial.ml 2>&1 | grep -o '^Warning 8'
Warning 8
$ echo 'let r = ref []' | mlfront - 2>&1 | grep -o "'_weak1 list ref"
'_weak1 list ref
$ mlfront -w -8 partial.ml
$ mlfront -i -warn-error +8 partial.ml 2> /dev/null
[1]

# The library of another version
$ mlfront "$ROOT/samples/ocaml5.ml"
$ mlfront -stdlib 4.13 "$ROOT/samples/ocaml5.ml" 2> /dev/null
[1]
$ for v in 4.14 5.0 5.1.1; do mlfront -stdlib $v -e 'List.is_empty' 2> /dev/null; echo $?; done
1
1
- : 'a list -> bool
0

# Parsing alone overrules the other results, and leaves the file of -o as it is
$ echo 'let x = y' > unbound.ml; echo old > kept; mlfront -i -dtyped -parse-only -o kept unbound.ml; cat kept
old

# The examples of the manual are true
$ sed -n '/^```console/,/^```$/{/^```/!p}' "$ROOT/docs/command.md" > examples
$ grep -c '^\$ ' examples
3
$ sed -n 's/^\$ //p' examples | bash 2>&1 | diff - <(grep -v '^\$ ' examples)
