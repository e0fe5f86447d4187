#include "handlers/codec/pointer.h"

#include <string.h>

const char *pointer_join(Arena *arena, const char *base, const char *key) {
    char *pointer = ARENA_NEW(arena, char, strlen(base) + 2 * strlen(key) + 2);
    char *end = stpcpy(pointer, base);
    *end++ = '/';
    for (; *key; key++) {
        if (*key == '/' || *key == '~')
            end = stpcpy(end, *key == '/' ? "~1" : "~0");
        else
            *end++ = *key;
    }
    return pointer;
}

bool pointer_next(const char **pointer, PointerStep *step) {
    if (**pointer != '/')
        return false;
    *step = (PointerStep){*pointer + 1, strcspn(*pointer + 1, "/")};
    *pointer = step->text + step->length;
    return true;
}

/* The character at `*at`, which it moves past. */
static char unescape(PointerStep step, size_t *at) {
    const char character = step.text[(*at)++];
    if (character != '~' || *at == step.length || (step.text[*at] != '0' && step.text[*at] != '1'))
        return character;
    return step.text[(*at)++] == '0' ? '~' : '/';
}

bool pointer_step_is(PointerStep step, const char *key) {
    for (size_t at = 0; at < step.length;)
        if (unescape(step, &at) != *key++)
            return false;
    return *key == '\0';
}

const char *pointer_step_key(Arena *arena, PointerStep step) {
    char *key = ARENA_NEW(arena, char, step.length + 1);
    for (size_t at = 0, length = 0; at < step.length;)
        key[length++] = unescape(step, &at);
    return key;
}

bool pointer_step_index(PointerStep step, size_t *index) {
    if (step.length == 0 || step.length > 9 || (step.text[0] == '0' && step.length > 1))
        return false;
    *index = 0;
    for (size_t at = 0; at < step.length; at++) {
        if (step.text[at] < '0' || step.text[at] > '9')
            return false;
        *index = 10 * *index + (size_t)(step.text[at] - '0');
    }
    return true;
}
