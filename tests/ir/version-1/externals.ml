external scale : (int[@untagged]) -> (float[@unboxed]) -> string = "boxed" "plain" [@@noalloc]
