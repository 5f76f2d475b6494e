(* Optional arguments: defaults, forwarding, and when a default is evaluated. *)
let join ?(separator = print_string "[default]"; ", ") ?prefix items =
  (match prefix with Some text -> text | None -> "") ^ String.concat separator items

let lines ?prefix items = join ~separator:"/" ?prefix items

let () =
  print_endline (join [ "a"; "b" ]);
  print_endline (join ~prefix:"> " ~separator:"-" [ "a"; "b" ]);
  print_endline (lines [ "a"; "b" ] ^ lines ~prefix:" " [ "c" ]);
  List.iter print_endline (List.map join [ [ "x"; "y" ]; [] ])
