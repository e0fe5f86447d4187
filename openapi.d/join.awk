# Splices each part's `tags:`, `paths:` and `schemas:` sections into openapi.yaml, above the matching marker.
FILENAME != "openapi.yaml" {
    if ($0 ~ /^tags:/) section = "tags"
    else if ($0 ~ /^paths:/) section = "paths"
    else if ($0 ~ /^components:/) section = ""
    else if ($0 ~ /^  schemas:/) section = "schemas"
    else if (section != "") text[section] = text[section] $0 "\n"
    next
}
/^ *# more (tags|paths|schemas)$/ { printf "%s", text[$3]; next }
{ print }
