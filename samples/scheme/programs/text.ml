(* Characters, strings, bytes and buffers. *)
let rotate = function
  | ('a' .. 'm' | 'A' .. 'M') as c -> Char.chr (Char.code c + 13)
  | ('n' .. 'z' | 'N' .. 'Z') as c -> Char.chr (Char.code c - 13)
  | c -> c

let greeting = function "en" -> "Hello" | "fr" | "ca" -> "Salut" | _ -> "?"

let () =
  let out = Buffer.create 16 in
  String.iter (fun c -> Buffer.add_char out (rotate c)) (greeting "ca" ^ ", \"world\"\t\\");
  print_endline (Buffer.contents out);
  let word = Bytes.of_string "cold" in
  Bytes.set word 0 'b';
  print_endline (Bytes.to_string word ^ String.sub "frontier" 6 2);
  Printf.printf "café has %d bytes, %d\n" (String.length "café") (Char.code "\000\255".[1])
