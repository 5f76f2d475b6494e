(* nested (* comment *) with "*)", {|*)|} and '"' *)
let numbers = [| 0x1F; 0o17; 0b1_0; 1L; 2n; 1e3; 0x1.8p1; -4611686018427387904 |]
# 40 "elsewhere.ml"
let characters = [| 'a'; '\''; '\065'; '\x41'; '\o101'; '\ ' |]
let strings = [| "a\tb\\\"\u{e9}\q"; "one \
                  line"; {id|a|}\n|id} |]
