(* The most frequent words of a text: a functor from the library, and labelled arguments. *)

module Words = Map.Make (String)

let count words =
  let one_more seen = Some (1 + Option.value seen ~default:0) in
  List.fold_left (fun counts word -> Words.update word one_more counts) Words.empty words

let most_frequent ?(limit = 3) counts =
  Words.bindings counts
  |> List.stable_sort (fun (_, a) (_, b) -> compare b a)
  |> List.filteri (fun rank _ -> rank < limit)

let () =
  String.split_on_char ' ' "the cat saw the dog and the dog saw the bird"
  |> count |> most_frequent ~limit:2
  |> List.iter (fun (word, n) -> Printf.printf "%-6s %d\n" word n)
