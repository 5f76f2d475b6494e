# -e and -top.

$ mlfront -e 'let x = 1 let x = "a";; let _ = x;; let () = ();; fun x -> x'
val x : string
- : string
- : 'a -> 'a
$ mlfront -e 'let x = 1' -e 'x + 1'
val x : int
- : int
$ mlfront -i -e 'let x = 1;; x + 1'
val x : int

# It goes on after an error, which leaves no trace
$ mlfront -e 'let r = ref [];; let a = r := [1] let b = c;; a;; 1 +;; r' 2> /dev/null
val r : '_weak1 list ref
- : '_weak1 list ref
[1]

# A type may be defined again
$ mlfront -e 'type t = A;; let a = A;; type t = B;; (a, B)'
type t = A
val a : t
type t = B
- : t/2 * t

# Directives
$ mkdir lib; echo 'let one = 1' > lib/one.ml; printf '#use "one.ml";;\none;;\n#quit;;\n2;;\n' > lib/script.ml
$ mlfront -top lib/script.ml lib/one.ml
val one : int
- : int
$ echo '#print_depth 3;; 1' | mlfront -top 2>&1 | grep '^Warning\|^-'
Warning: The directive #print_depth is skipped: only #use and #quit are followed
- : int
$ mlfront -e '#use "missing.ml";; 1' 2>&1 | grep '^Error\|^-'
Error: Cannot read missing.ml: No such file or directory
- : int
$ echo 'let a = 1;; b;; let c = 2' > half.ml; mlfront -e '#use "half.ml";; a' 2> /dev/null
val a : int
- : int
[1]
$ echo '#use "loop.ml";;' > loop.ml; mlfront -top loop.ml 2>&1 | grep '^Error'
Error: Files #use one another more than 100 deep
$ mlfront lib/script.ml 2>&1 | grep -o -m1 -e -top
-top

# At a terminal there is a prompt
$ printf 'let s = "a;;\nb";;\nt;;\ns\n;;\n#quit;;\n' > keys
$ python3 -c 'import os, subprocess, sys
> keyboard, terminal = os.openpty()
> os.write(keyboard, open("keys", "rb").read())
> sys.exit(subprocess.call(["mlfront", "-top"], stdin=terminal, stderr=open("prompts", "w")))'
val s : string
- : string
$ grep -c '^# ' prompts
2

# In a file, each definition is a phrase, and a directive needs no `;;`
$ printf '#load "str.cma"\nlet a = 1\nlet b = c\nlet d = a\n' > bare.ml; mlfront -top bare.ml 2>&1 | grep '^val\|^Error'
val a : int
Error: Unbound value c
val d : int
$ mlfront -e '#use "bare.ml"' 2> /dev/null
val a : int
[1]
$ mlfront -e '#use "lib/one.ml" let two = one'
val one : int
val two : int
$ mlfront -top -parse-only bare.ml
$ mlfront -top -parse-only -e '1 +;; 2' 2> /dev/null
[1]

# #use looks in the -I folders, and skips topfind
$ mlfront -I lib -e '#use "one.ml"'
val one : int
$ mlfront -e '#use "topfind";; 1' 2> /dev/null
- : int
