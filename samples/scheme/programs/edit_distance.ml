(* Dynamic programming over a matrix. *)
let distance a b =
  let rows = String.length a and columns = String.length b in
  let cost = Array.make_matrix (rows + 1) (columns + 1) 0 in
  for i = 0 to rows do
    for j = 0 to columns do
      cost.(i).(j) <-
        (if i = 0 || j = 0 then i + j
         else
           let change = if a.[i - 1] = b.[j - 1] then 0 else 1 in
           min (cost.(i - 1).(j - 1) + change) (1 + min cost.(i - 1).(j) cost.(i).(j - 1)))
    done
  done;
  cost.(rows).(columns)

let () = Printf.printf "%d %d\n" (distance "kitten" "sitting") (distance "" "abc")
