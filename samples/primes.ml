(* Primes by trial division, and the factors of a few numbers. *)

let rec range low high = if low > high then [] else low :: range (low + 1) high

let rec sieve = function
  | [] -> []
  | p :: rest -> p :: sieve (List.filter (fun n -> n mod p <> 0) rest)

let factors n =
  let rec divide n = function
    | [] -> []
    | p :: _ as primes when n mod p = 0 -> p :: divide (n / p) primes
    | _ :: primes -> divide n primes
  in
  divide n (sieve (range 2 n))

let show separator numbers = String.concat separator (List.map string_of_int numbers)

let () =
  let primes = sieve (range 2 50) in
  Printf.printf "%d primes: %s\n" (List.length primes) (show " " primes);
  Printf.printf "their sum is %d\n" (List.fold_left ( + ) 0 primes);
  List.iter
    (fun n -> Printf.printf "%d = %s\n" n (show " * " (factors n)))
    [ 12; 97; 360; 1001 ]
