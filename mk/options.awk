# Turns the output of `mlfront --help` into the OPTIONS section of the manual page.

function roff(text) {
  gsub(/\\/, "\\e", text)
  gsub(/-/, "\\-", text)
  gsub(/'/, "\\(aq", text)
  return text
}

/^[A-Z].*:$/ { print ".SS " substr($0, 1, length($0) - 1) }

# Two spaces part an option from its text. The text of a long option is on the next line.
/^  / {
  split($0, columns, /  +/)
  if (/^  -/)
    print ".TP\n\\fB" roff($1) "\\fR" (columns[2] == $1 ? "" : " \\fI" roff($2) "\\fR")
  text = /^  -/ ? columns[3] : columns[2]
  if (text != "")
    print toupper(substr(text, 1, 1)) roff(substr(text, 2)) "."
}
