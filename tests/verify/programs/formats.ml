(* A dump leaves out the definition of formats, unless the unit uses it. *)
let text (CamlinternalFormatBasics.Format (_, text)) = text
let greeting = text "hello %s"

module Basics = CamlinternalFormatBasics

let aliased : _ Basics.format6 = "%d"
