# Prints the manual page, with the flags of `macroprud --help` in place of @FLAGS@: awk -f manual.awk HELP PAGE

NR == FNR {
    if (match($0, /^  --[a-z-]+ ([A-Z:]+ )? */)) {
        help = substr($0, RLENGTH + 1)
        argument = $2 ~ /^[A-Z:]+$/ ? " \\fI" $2 "\\fR" : ""
        flag = $1
        gsub(/-/, "\\-", flag)
        flags = flags ".TP\n\\fB" flag "\\fR" argument "\n" toupper(substr(help, 1, 1)) substr(help, 2) ".\n"
    }
    next
}

$0 == "@FLAGS@" { printf "%s", flags; next }
{ print }
