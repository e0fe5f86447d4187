#include "handlers/codec/csv/bytes.h"

#include "handlers/codec/csv/sheet.h"

#include <string.h>
#include <strings.h>

size_t csv_space(const char *text, const char *end) {
    if (text == end)
        return 0;
    const unsigned char *byte = (const unsigned char *)text;
    if (byte[0] < 0x80)
        return byte[0] == ' ' || (byte[0] >= '\t' && byte[0] <= '\r');
    if (end - text >= 2 && byte[0] == 0xc2 && byte[1] == 0xa0)
        return 2;
    if (end - text < 3 || (byte[0] & 0xf0) != 0xe0)
        return 0;
    const unsigned code = (byte[0] & 0x0fU) << 12 | (byte[1] & 0x3fU) << 6 | (byte[2] & 0x3fU);
    const bool is_space =
        (code >= 0x2000 && code <= 0x200b) || code == 0x202f || code == 0x205f || code == 0x3000 || code == 0xfeff;
    return is_space ? 3 : 0;
}

static bool is_archive(Text raw) {
    /* Zip (and so .xlsx and .ods), an empty zip, .xls and gzip. */
    static const char *const signatures[] = {"PK\x03\x04", "PK\x05\x06", "\xd0\xcf\x11\xe0", "\x1f\x8b"};
    for (size_t i = 0; i < COUNT_OF(signatures); i++)
        if (raw.size >= strlen(signatures[i]) && memcmp(raw.bytes, signatures[i], strlen(signatures[i])) == 0)
            return true;
    return false;
}

static Status refuse_zero_byte(Call *call, Text text, const char *zero) {
    size_t line = 1;
    for (const char *at = text.bytes; at < zero; at = csv_next_line(at, zero))
        line += csv_ends_line(*at);
    csv_mark_place(call, line, 1, "");
    return refuse(call->control, STATUS_MALFORMED_CSV,
                  "The file has a zero byte in line %zu: it is not text, or is UTF-16 without a byte order mark. Save "
                  "it as CSV in UTF-8.",
                  line);
}

/* Takes a first line `sep=;` off the text. A spreadsheet may have quoted it, or added empty cells. */
static bool take_declared_separator(CsvText *decoded) {
    const char *at = decoded->text.bytes, *end = at + decoded->text.size;
    at += at < end && *at == '"';
    if (end - at < 5 || strncasecmp(at, "sep=", 4) != 0 || csv_ends_line(at[4]) || at[4] == '"' || (at[4] & 0x80))
        return false;
    const char separator = at[4];
    for (at += 5; at < end && !csv_ends_line(*at); at++)
        if (*at != separator && *at != '"' && *at != ' ')
            return false;
    at = at < end ? csv_next_line(at, end) : end;
    *decoded = (CsvText){{at, (size_t)(end - at)}, 2, separator};
    return true;
}

/* A quote counts only where a cell could start, so that an inch mark does not hide the rest of the file. */
static char likeliest_separator(Text text) {
    static const char candidates[] = "\t;|,";
    enum { COMMA = 3 };
    size_t lines[COMMA + 1] = {0}, last_seen[COMMA + 1] = {0}, line = 1;
    bool may_open = true, is_quoted = false;
    for (size_t i = 0; i < text.size; i++) {
        const char character = text.bytes[i];
        if (character == '"' && (is_quoted || may_open)) {
            is_quoted = !is_quoted;
            may_open = true;
        } else if (!is_quoted && character != ' ') {
            line += csv_ends_line(character);
            may_open = csv_ends_line(character);
            for (size_t c = 0; c <= COMMA; c++) {
                if (character == candidates[c]) {
                    lines[c] += last_seen[c] != line;
                    last_seen[c] = line;
                    may_open = true;
                }
            }
        }
    }
    for (size_t c = 0; c < COMMA; c++)
        if (lines[c] >= 2 && 2 * lines[c] >= lines[COMMA])
            return candidates[c];
    return ',';
}

/* Text of western Europe has neither UTF-8 in it nor a whole word beyond ASCII, so either hints at another encoding. */
static void warn_of_doubtful_encoding(Call *call, Text raw) {
    enum { WORD = 5 };
    const bool is_utf16 = raw.size >= 2 && (unsigned char)raw.bytes[0] >= 0xfe && (unsigned char)raw.bytes[1] >= 0xfe;
    if (is_utf16 || utf8_prefix(raw.bytes, raw.size) == raw.size)
        return;
    for (size_t i = 0, run = 0; i < raw.size; i++) {
        run = raw.bytes[i] & 0x80 ? run + 1 : 0;
        if (run == WORD || (run > 0 && utf8_character(raw.bytes + i, raw.size - i) == 2)) {
            call_warn(
                call, "csv_assumed",
                "The file is not valid UTF-8, and was read as Windows-1252. If its names look garbled, save it as "
                "CSV in UTF-8.");
            return;
        }
    }
}

Status csv_decode(Call *call, const CsvUpload *upload, CsvText *decoded) {
    const Text raw = {upload->size ? upload->bytes : "", upload->size};
    if (raw.size > CSV_MAX_BYTES)
        return refuse(call->control, STATUS_TOO_LARGE, "A CSV file may have at most %d bytes.", CSV_MAX_BYTES);
    if (is_archive(raw))
        return refuse(call->control, STATUS_UNSUPPORTED_MEDIA_TYPE,
                      "The file is not CSV: this is a workbook or an archive; save the sheet as CSV.");
    Text text = text_decode(call->arena, raw, "WINDOWS-1252");
    text.size -= text.size > 0 && text.bytes[text.size - 1] == '\x1a'; /* the end-of-file mark of DOS */
    const char *zero = memchr(text.bytes, '\0', text.size);
    if (zero)
        return refuse_zero_byte(call, text, zero);
    warn_of_doubtful_encoding(call, raw);
    *decoded = (CsvText){.text = text, .first_line = 1};
    if (!take_declared_separator(decoded))
        decoded->separator = likeliest_separator(text);
    return STATUS_OK;
}
