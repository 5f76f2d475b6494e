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
