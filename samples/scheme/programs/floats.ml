(* Newton's method, and the ways to print a float. *)
let root x =
  let rec improve guess =
    let next = (guess +. (x /. guess)) /. 2. in
    if abs_float (next -. guess) < 1e-12 then next else improve next
  in
  improve x

let () =
  Printf.printf "%.6f %e %g %g\n" (root 2.) (root 1_000.5) 1e-7 (2. ** 10.);
  List.iter (fun x -> print_float x; print_char ' ') [ 1.; 0.1; -2.5e20; float 7 /. 3.; infinity ];
  Printf.printf "\n%d %b %b\n" (truncate (-3.9)) (nan = nan) (compare nan nan = 0)
