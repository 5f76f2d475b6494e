(* A hash table, and a weak type variable that a later use fixes. *)
let known = Hashtbl.create 16

let rec paths = function
  | 0, _ | _, 0 -> 1
  | (x, y) as corner -> (
      match Hashtbl.find_opt known corner with
      | Some count -> count
      | None ->
          let count = paths (x - 1, y) + paths (x, y - 1) in
          Hashtbl.replace known corner count;
          count)

let () = Printf.printf "%d %b\n" (paths (16, 16)) (Hashtbl.mem known (17, 1))
