# The limits of the readers of dune's files, of META and of grammars: the last input that each
# takes, the first that it refuses, and short inputs that ask for much.
$ unset OCAMLPATH OCAMLLIB OCAMLFIND_CONF; export OPAM_SWITCH_PREFIX=$PWD
$ limited() (
>   test -n "$SANITIZED" || ulimit -v 2000000
>   mlfront "$@" 2>&1 > /dev/null | sed -n "s|$PWD/||; /^Error/p" | sed 1q
>   exit "${PIPESTATUS[0]}"
> )
$ repeat() { yes "$2" | head -n "$1" | tr -d '\n'; }
$ pairs() { seq "$1" | awk -v line="$2" '{ s = line; gsub(/@/, $1 - 1, s); gsub(/~/, $1, s); print s }'; }
$ mkdir -p p/sub lib/q; echo '(lang dune 3.7)' > p/dune-project; touch p/a.ml p/sub/x
$ project() { (echo '(library (name lib))'; cat) > p/dune; limited p; }

# dune: size, depth, fields, includes and globs
$ repeat $((16 * 1024 * 1024 - 21)) ' ' | project
$ repeat $((16 * 1024 * 1024 - 20)) ' ' | project
Error: p/dune is larger than the limit of 16 MB for such a file
[2]
$ (repeat 1000 '(alias'; repeat 1000 ')') | project
$ (repeat 1001 '(alias'; repeat 1001 ')') | project
Error: These parentheses are nested more than 1000 deep
[2]
$ echo "(rule $(pairs 200 '(f~)'))" | project
$ echo "(rule $(pairs 201 '(f~)'))" | project
Error: This (rule) has more than 200 fields
[2]
$ repeat 1000 '(include sub/x)' | project
$ repeat 1001 '(include sub/x)' | project
Error: This dune file has more than 1000 includes
[2]
$ echo "(copy_files sub/{$(repeat 4095 a,)a})" | project
$ echo "(copy_files sub/{$(repeat 4096 a,)a})" | project
Error: The braces of this glob are not closed, or give too many alternatives
[2]

# dune: work. Each rule doubles a text, and each variable a list.
$ doubled() { echo "(rule (write-file f0 \" \")) (rule (copy f$1 b.ml))"
>   pairs "$1" '(rule (with-stdout-to f~ (cat f@ f@)))'; }
$ doubled 20 | project
$ doubled 60 | project
Error: Evaluating p/dune takes more than the limit of 20 million steps
[2]
$ echo "(rule (target b.ml) (deps (:v0 a.ml) $(pairs 60 '(:v~ %{v@} %{v@})')) (action (run x)))" | project
Error: Evaluating p/dune takes more than the limit of 20 million steps
[2]

# Of the faults of one dune file, the first hundred are told.
$ pairs 500 '(unknown~)' > p/dune; mlfront p 2>&1 | grep -c '^Error'
100

# META and dune-package
$ package() { cat > "lib/q/${1:-META}"; limited -package q -e 1; }
$ repeat $((16 * 1024 * 1024)) ' ' | package
$ repeat $((16 * 1024 * 1024 + 1)) ' ' | package
Error: lib/q/META is larger than the limit of 16 MB for such a file
[2]
$ (repeat 1000 'package "a" ('; repeat 1000 ')') | package
$ (repeat 1001 'package "a" ('; repeat 1001 ')') | package
Error: These parentheses are nested more than 1000 deep
[2]
$ echo "requires = \"$(pairs 50000 'q.a~')\"" | package
Error: Evaluating the installed packages takes more than the limit of 20 million steps
[2]
$ (repeat 1001 '('; repeat 1001 ')') | package dune-package
Error: These parentheses are nested more than 1000 deep
[2]

# A grammar, with an action of 1 MB written out for each production that shares it
$ shared() { echo "%token A %start <unit> s %% s: $(repeat "$1" 'A | ') A { (*$(repeat 1048576 x)*) }"; }
$ shared 62 > g.mly; limited g.mly
$ shared 63 > g.mly; limited g.mly
Error: With each use of a rule or an action written out, this grammar is longer than the limit of 64 MB
[2]
