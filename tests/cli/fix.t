# -fix changes what it must, and keeps the comments and the layout.

$ fixed() { printf "$1" > prog.ml; mlfront -fix prog.ml 2> messages; }
$ fixed 'let z = max ( (* a *) 1, (* b *) 2) + 1\n'
let z = max (* a *) 1 (* b *) 2 + 1
$ fixed 'let s = String.sub 0 (* from *) 2 (* of *) "text"\n'
let s = String.sub "text" (* from *) 0 (* of *) 2
$ fixed 'let s l = List.map(l)succ\n'
let s l = List.map succ (l)
$ fixed 'let l : int list = [1 (* "(*" *) , 2]\n'
let l : int list = [1 (* "(*" *) ; 2]
$ fixed 'module M = struct\r\n\tlet f n =\r\n\t\tif n = 0 then 1 else f (n - 1)\r\nend\r\n' | cat -A
module M = struct^M$
^Ilet rec f n =^M$
^I^Iif n = 0 then 1 else f (n - 1)^M$
end^M$

# Who writes `/.` means floats.
$ fixed 'let half x = x /. 2\n'
let half x = x /. 2.0

# A variable that is assigned to becomes a reference in all its uses.
$ fixed 'let f () = let n = 0 in for i = 1 to 3 do n := n+i done; n\n'
let f () = let n = ref 0 in for i = 1 to 3 do n := !n+i done; !n

# Statements need `;`, and an indented argument does not.
$ fixed 'let () =\n  print_string\n    "a"\n  print_int 1\n  print_newline ()\n'
let () =
  print_string
    "a";
  print_int 1;
  print_newline ()

# An error that stays is reported once, not in each round.
$ fixed 'let a = 1.5 + 2.5\nlet b = not 1\n'
let a = 1.5 +. 2.5
let b = not 1
[1]
$ grep -c ^Error messages
2

# The fix of a warning must not break a use, whether it is near or out of the search's sight.
$ fixed 'let reset r = r = 0; ()\nlet () = reset 3\n'
let reset r = r = 0; ()
let () = reset 3
$ grep -c ^Hint messages
0
[1]
$ mlfront prog.ml 2>&1 | grep -c ^Hint
0
[1]
$ fixed 'module M = struct let reset r = r = 0; () end\nlet () = M.reset 3\n'
module M = struct let reset r = r = 0; () end
let () = M.reset 3

# A long unit that types is typed only once, unless -fix asks for more.
$ echo 'let () = print_newline; ()' > short.ml
$ (cat short.ml; yes 'let x = 1' | head -n 4000) > long.ml
$ mlfront short.ml 2>&1 | grep -oE '^(Warning|Hint)'
Warning
Hint
$ mlfront long.ml 2>&1 | grep -oE '^(Warning|Hint)'
Warning
$ mlfront -fix long.ml 2> /dev/null | sed -n 1p
let () = print_newline (); ()

# A comma between digits is a decimal point, unless a pair is what the program needs.
$ fixed 'let x = 3,14 *. 2.\n'
let x = 3.14 *. 2.
$ fixed 'let pi = 3,14 let area r = pi *. r *. r\n'
let pi = 3.14 let area r = pi *. r *. r
$ fixed 'let () = print_float (sqrt 2,5 +. 1,5)\n'
let () = print_float (sqrt 2.5 +. 1.5)
$ fixed 'let p x = (0,1 +. x) let q = fst (p 1.)\n'
let p x = (0,1.0 +. x) let q = fst (p 1.)

# An index into a list becomes a call.
$ fixed 'let l = [1; 2] let f i = l[0] + l[i + 1]\n'
let l = [1; 2] let f i = List.nth l 0 + List.nth l (i + 1)
$ fixed 'let m = [[1; 2]] let () = print_int m[0][1]\n'
let m = [[1; 2]] let () = print_int (List.nth (List.nth m 0) 1)
$ fixed 'let l = [1; 2] let f i = print_int l.(i + 1)\n'
let l = [1; 2] let f i = print_int (List.nth l (i + 1))

# Code after `//` is not turned into a comment.
$ fixed 'let f n g x = n // g x\n'
let f n g x = n / g x
$ fixed 'let f (x : float) y = x // y\n'
let f (x : float) y = x // y
[1]
$ fixed 'let ( // ) = ( ^ ) let s = "a"\n  // string_of_int max_int ]\n'
let ( // ) = ( ^ ) let s = "a"
  // string_of_int max_int ]
[1]
