(* Integers have 63 bits, and wrap around. *)
let rec factorial n = if n = 0 then 1 else n * factorial (n - 1)

let () =
  List.iter (Printf.printf "%d\n")
    [ factorial 20; factorial 25; max_int + 1; 4611686018427387903; -7 / 2; -7 mod 2;
      1 lsl 62; -1 lsr 1; -16 asr 2; 0xff land 0b1010; 5 lxor 3; abs min_int ];
  Printf.printf "%x|%5d|%-5d|%05d\n" 255 42 42 (-42)
