(* The sieve of Eratosthenes, with an array and loops. *)
let () =
  let prime = Array.make 60 true in
  for i = 2 to 59 do
    let multiple = ref (i * i) in
    while prime.(i) && !multiple < 60 do
      prime.(!multiple) <- false;
      multiple := !multiple + i
    done
  done;
  for i = 59 downto 2 do
    if prime.(i) then Printf.printf "%d " i
  done;
  print_newline ()
