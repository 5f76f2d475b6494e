# Programs that once took memory in the square of their size, and the shortcuts that they get

$ genml() { "$ROOT/tools/measure/genml" "$@"; }
$ within() { (test -n "$SANITIZED" || ulimit -v 400000; mlfront "$@"); }

# A match on thousands of tags
$ genml tag-match 8000 > tags.ml; within tags.ml

# The tags of a long match have the types that they would have one by one
$ (genml tag-match 40; echo '| `T1 y -> y | `U (z, _) | `V z -> z + 1') > few.ml
$ mlfront -w -a -i few.ml | tr -d '\n' | tr -s ' ' | grep -o -e '\[< `T0 | `T1 of int' -e '`U of.*'
[< `T0 | `T1 of int
`U of int * 'a | `V of int ] -> int
$ (genml tag-match 40; echo '| `T0 y -> y') > clash.ml; mlfront -w -a clash.ml 2>&1 | grep -c ^Error
1
$ (genml tag-match 40; echo '| _ -> 0') > open.ml; mlfront -i open.ml | grep -o '\[> `T0'
[> `T0

# An update of each of thousands of fields
$ genml record-updates 3000 > updates.ml; within updates.ml
$ within -dcore -format text updates.ml | grep -c caml_obj_dup
3001

# Its Core builds the record anew up to 255 fields, and its typed tree lists them all at any width
$ genml record-updates 255 > narrow.ml; mlfront -dcore -format text narrow.ml | grep -c 'block\[0\]'
255
$ genml record-updates 300 | head -n 303 > one.ml; mlfront -dtyped one.ml | grep -o '(keep ' | grep -c .
299

# A kept field still ties the parameters that it mentions, and only those
$ echo "type ('a, 'b) t = { a : 'a; b : 'b; n : int } let f r = { r with a = 1 }" > kept.ml
$ mlfront -i kept.ml | tail -n 1
val f : ('a, 'b) t -> (int, 'b) t

# In a module, a let loses its type nodes, but not those that a later check needs
$ cat > inner.ml <<'EOF'
> module M = struct
>   let pair x = (x, [ x ])
>   let cell = ref []
>   let noise = List.map (fun (a, b) -> (b, a)) [ (1, "one") ]
>   let () = cell := [ pair 'c' ]
> end
> EOF
$ mlfront -i inner.ml
module M :
  sig
    val pair : 'a -> 'a * 'a list
    val cell : (char * char list) list ref
    val noise : (string * int) list
  end

# A folder that has lacked many modules is listed, and its own are still found in either case
$ echo 'let x = 1' > late.ml; echo 'let y = 2' > Later.ml
$ for m in List Array String Bytes Char Queue Stack Buffer Hashtbl Printf Seq Set Map Sys Int Fun; do echo "open $m"; done > user.ml
$ echo 'let z = Late.x + Later.y' >> user.ml; mlfront -w -a -i user.ml
val z : int

# Rows that get their tags or methods one at a time
$ genml tag-list 20000 > list.ml; within list.ml
$ genml method-calls 20000 > calls.ml; within calls.ml
$ (echo 'let f = function'; seq 20000 | sed 's/.*/| Some `S& -> `T& &/'; echo '| None -> `U') > map.ml; within map.ml

# Such a row is still sorted, has one type for a tag, and no two tags of one hash
$ tags() { seq 50 -1 11 | sed "s/.*/$1/"; }
$ (echo 'let f x = ['; tags '`T&;'; echo '`A x; `T30; `A 1 ]') > sorted.ml
$ mlfront -i sorted.ml | tr -d '\n' | tr -s ' ' | cut -c 1-50
val f : int -> [> `A of int | `T11 | `T12 | `T13 |
$ (echo 'let f o ='; tags 'o#m& +'; echo 'o#a + o#m12') > methods.ml
$ mlfront -i methods.ml | tr -d '\n' | tr -s ' ' | cut -c 1-40
val f : < a : int; m11 : int; m12 : int;
$ for last in '`T12 1' '`A 1; `A ""' '`jagJhn; `oZshTt'; do
>   (echo 'let l = ['; tags '`T&;'; echo "$last ]") > bad.ml; mlfront -error-format short bad.ml 2>&1 | grep -c ^Error
> done
1
1
1

# A tag that one instance of a wide scheme gains is not in the next, nor is one from a faulty phrase
$ (echo 'let l = ['; tags '`T&;'; echo '] let a = `A :: l let b = `A 1 :: l') > instances.ml; mlfront instances.ml
$ (echo 'let r = ref ['; tags '`T&;'; echo '];; r := [`A]; 1 2;; r := [`A 1];;') > weak.ml
$ mlfront -top weak.ml 2>&1 | tail -n 1
- : unit

# The argument of a new tag is tied to the row, so it is not generalised without it
$ (echo 'let f r = r := ['; tags '`T&;'; echo ']; let g x = r := [`A x] in g 1; g ""') > tied.ml
$ mlfront tied.ml 2>&1 | grep -c ^Error
1

# The typed tree lists the variables of such a row in the order of its tags, whatever their arrival
$ for order in '11 50' '50 -1 11'; do
>   (echo 'let f () = ['; seq $order | sed 's/.*/`T& [];/'; echo ']') > order.ml
>   mlfront -dtyped order.ml | tr -d '\n' | grep -o '"T11" *(Tconstruct [^)]*) (list a[0-9]*)' | grep -o 'list.*[0-9]'
> done
list a2
list a2

# An update of a wide record ties each parameter that a kept field is sure to mention
$ fields() { seq 40 | sed "s/.*/f& : $1;/"; }
$ (echo "type 'a lost = int type ('a, 'b, 'c) t = { a : 'a; b : 'b; c : 'c;"; fields "'a lost"
>  echo "last : 'b list } let f r = { r with a = 1; b = r.b; c = 2 } let g r = { r with b = 1; last = [] }") > wide.ml
$ mlfront -i wide.ml | tail -n 2
val f : ('a, 'b, 'c) t -> (int, 'b, int) t
val g : ('a, 'b, 'c) t -> ('a, int, 'c) t

# Among many constructors of one name, the type still finds a re-export, and not one out of scope
$ rivals() { seq 20 | sed "s/.*/type $1& = C | D&/"; }
$ (rivals t; echo 'module M = struct type u = t1 = C | D1 type v = C'; rivals w
>  echo 'let a : t2 = C let b : v = C end let c : M.u = C let d : t1 = M.C let e : M.v = C') > rivals.ml
$ mlfront -w +40 rivals.ml 2>&1 | grep -o '^Warning [0-9]*'
Warning 40

# Chains of signatures, and of constraints on one
$ genml include-chain 10000 > includes.ml; within includes.ml; within -dcore includes.ml > /dev/null
$ genml wide-subst 10000 > and.ml; within and.ml
$ sed 's/^  and /  with /' and.ml > with.ml; within with.ml
$ genml nested-structs 5000 > nested.ml; within -dcore nested.ml > /dev/null

# A wide signature does not gain the items of one that includes it, and they may still be shadowed
$ values() { seq 40 | sed "s/.*/$1/"; }
$ (echo 'module type A = sig type t'; values 'val x& : t'; echo 'end;;'; cat <<'EOF'
> module type B = sig include A type u = K of t val y : t end;;
> module type C = sig include B val x1 : int end;;
> module type D = sig include A val y : bool end;;
> EOF
> ) > included.ml
$ try() { (cat included.ml; echo "$1") > more.ml; mlfront -w -a -i more.ml 2>&1 | grep -e ^Error -e '^module [F-Z]' -A "${2:-0}"; }
$ try 'module F (X : B) = struct let k = X.K X.y end module G (X : A) = struct let k = X.y end'
Error: Unbound value X.y
$ try 'module F (X : B) = struct let k = X.K X.y end module G (X : A) = struct open X let k = K end'
Error: Unbound constructor K
$ try 'module F (X : C) (Y : D) = struct let v = X.x1, X.y, Y.y end'
module F : functor (X : C) (Y : D) -> sig val v : int * X.t * bool end

# Nor is its type taken for that of the signature around it
$ (echo 'module type A = sig type t'; values 'val x& : t'; cat <<'EOF'
> end
> module type B = sig include A module F : functor () -> A end
> module G (X : B) : sig type t module F : functor () -> sig type nonrec t = t end end = (X : B)
> EOF
> ) > inner.ml; mlfront inner.ml 2>&1 | grep ^Error
Error: This module does not match its signature:

# A type that := has removed is gone for the next constraint, which sees what replaced it
$ echo 'module type S = sig type t type u = t list end with type t := int and type t := int' > twice.ml
$ mlfront twice.ml 2>&1 | grep -c ^Error
1
$ sed -i 's/type t := int$/type u := bool/' twice.ml; mlfront twice.ml 2>&1 | grep '^ *type u ='
         type u = bool
         type u = int list

# Thousands of misspelt names at a toplevel, each with its hint
$ genml unbound-names 10000 > names.ml; within -top names.ml 2>&1 | grep -c 'mean .value9999'
1
$ seq 6000 | sed 's/.*/module M& = struct end;; y&;;/' > modules.ml; within -top modules.ml 2>&1 | grep -c ^Error
6000
