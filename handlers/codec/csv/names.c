#include "handlers/codec/csv/names.h"

#include "handlers/codec/text.h"

#include <string.h>

/* The letter under each character from U+00C0 to U+017F; a space for the signs of multiplication and division. */
static const char base_letters[] = "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty"
                                   "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll"
                                   "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";

/* Yields a name's folded bytes one by one. */
typedef struct {
    const char *at, *end;
    char waiting[5]; /* the rest of a character's bytes, from `next` to a zero byte */
    size_t next;
} Folder;

static const char *ligature(unsigned code) {
    switch (code) {
    case 0xdf:
        return "ss";
    case 0xc6:
    case 0xe6:
        return "ae";
    case 0x152:
    case 0x153:
        return "oe";
    default:
        return NULL;
    }
}

/* Greek loses its accents and final sigma too. */
static unsigned fold_greek_and_cyrillic(unsigned code) {
    static const unsigned short plain[][2] = {{0x386, 0x3b1}, {0x388, 0x3b5}, {0x389, 0x3b7}, {0x38a, 0x3b9},
                                              {0x38c, 0x3bf}, {0x38e, 0x3c5}, {0x38f, 0x3c9}, {0x3ac, 0x3b1},
                                              {0x3ad, 0x3b5}, {0x3ae, 0x3b7}, {0x3af, 0x3b9}, {0x3cc, 0x3bf},
                                              {0x3cd, 0x3c5}, {0x3ce, 0x3c9}, {0x3c2, 0x3c3}};
    for (size_t i = 0; i < COUNT_OF(plain); i++)
        if (code == plain[i][0])
            return plain[i][1];
    if ((code >= 0x391 && code <= 0x3a9) || (code >= 0x410 && code <= 0x42f))
        return code + 0x20;
    return code >= 0x400 && code <= 0x40f ? code + 0x50 : code;
}

/* Writes nothing for punctuation and for a combining accent. */
static void fold_two_bytes(unsigned code, char *out) {
    if (ligature(code)) {
        memcpy(out, ligature(code), 2);
    } else if (code >= 0xc0 && code < 0x180) {
        if (base_letters[code - 0xc0] != ' ')
            out[0] = base_letters[code - 0xc0];
    } else if (code >= 0x218 && code <= 0x21b) { /* Romanian's letters with a comma below */
        out[0] = code < 0x21a ? 's' : 't';
    } else if (code >= 0x180 && (code < 0x300 || code >= 0x370)) {
        code = fold_greek_and_cyrillic(code);
        out[0] = (char)(0xc0 | code >> 6);
        out[1] = (char)(0x80 | (code & 0x3f));
    }
}

static void fold_character(Folder *folder) {
    const unsigned char *byte = (const unsigned char *)folder->at;
    const size_t length = utf8_character(folder->at, (size_t)(folder->end - folder->at));
    memset(folder->waiting, 0, sizeof folder->waiting);
    folder->next = 0;
    if (length == 2)
        fold_two_bytes((byte[0] & 0x1fU) << 6 | (byte[1] & 0x3fU), folder->waiting);
    else if (length > 2 && (byte[0] != 0xe2 || byte[1] > 0x81)) /* not General Punctuation */
        memcpy(folder->waiting, byte, length);
    folder->at += length ? length : 1;
}

/* 0 at the end. */
static char next_folded(Folder *folder) {
    while (!folder->waiting[folder->next]) {
        if (folder->at == folder->end)
            return 0;
        if (*folder->at & 0x80) {
            fold_character(folder);
            continue;
        }
        const char character = *folder->at++, lower = (char)(character | 0x20);
        if ((character >= '0' && character <= '9') || (lower >= 'a' && lower <= 'z'))
            return lower;
    }
    return folder->waiting[folder->next++];
}

void name_fold(const char *text, size_t length, char *folded) {
    Folder folder = {.at = text, .end = text + length};
    while ((*folded = next_folded(&folder)))
        folded++;
}

/* Names of nothing but punctuation, such as `%` and `$`, match only as typed. */
bool name_equals(const char *name, size_t length, const char *other, size_t other_length) {
    Folder one = {.at = name, .end = name + length}, two = {.at = other, .end = other + other_length};
    for (size_t count = 0;; count++) {
        const char byte = next_folded(&one);
        if (byte != next_folded(&two))
            return false;
        if (!byte)
            return count > 0 || (length == other_length && memcmp(name, other, length) == 0);
    }
}

bool csv_names_match(const char *name, const char *other) {
    return name_equals(name, strlen(name), other, strlen(other));
}

bool csv_name_among(const char *name, const char *names) {
    for (const size_t length = strlen(name);; names++) {
        const size_t other_length = strcspn(names, "|");
        if (name_equals(name, length, names, other_length))
            return true;
        names += other_length;
        if (!*names)
            return false;
    }
}

bool name_is_date_word(const char *cell) {
    return csv_name_among(cell, "date|observation_date|time period|period|year|month|quarter|datum|jahr|annee");
}
