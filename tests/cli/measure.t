# The generator of workloads

$ genml() { "$ROOT/tools/measure/genml" "$@"; }

# Each shape is well typed, and its tree passes the checker
$ genml --list | while read -r shape _; do
>   case $shape in
>     grammar) input=prog.mly ;; lexer) input=prog.mll ;; *project | unbound-names) continue ;; *) input=prog.ml ;;
>   esac
>   genml "$shape" 4 > $input && mlfront -w -a -dtyped $input | mlfront -check-ir - || echo "$shape fails"
> done | grep -v 'nodes checked'
[1]
$ genml project 5 -o library; mlfront -depend -sort library/*.ml | wc -w
5
$ genml heavy-project 3 -o heavy; mlfront heavy && ls heavy/*.ml | wc -l
3
$ genml unbound-names 3 > phrases.ml; mlfront -top phrases.ml 2>&1 | grep -c 'Unbound value'
3
$ genml project 5 2>&1 | tail -n 1
genml: error: a project needs -o FOLDER, and other shapes are printed
