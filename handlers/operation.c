/* The steps that every analysis shares: check, name, solve. */
#include "handlers/codec/json_write.h"
#include "handlers/contract.h"
#include "solvers/base/embedded.h"

#include <math.h>
#include <nettle/base16.h>
#include <nettle/sha2.h>

Status operation_check(const Operation *operation, Call *call) {
    call->operation = operation;
    TRY(schema_check(operation->schema, call));
    if (operation->analysis->prepare)
        TRY(operation->analysis->prepare(call));
    return call_verdict(call);
}

/* The key of the innermost member that holds an infinite number, or NULL. */
static const char *find_infinity(const Value *value, const char *key) {
    if (value->kind == VALUE_NUMBER)
        return isinf(value->number) ? key : NULL;
    if (value->kind == VALUE_NUMBERS) {
        for (size_t i = 0; i < value->count; i++)
            if (isinf(value->numbers[i * value->stride]))
                return key;
    } else if (value->kind == VALUE_OBJECT || value->kind == VALUE_ARRAY || value->kind == VALUE_MATRIX) {
        for (size_t i = 0; i < value->count; i++) {
            const Value child = value_at(value, i);
            const char *found = find_infinity(&child, value->kind == VALUE_OBJECT ? value->members[i].key : key);
            if (found)
                return found;
        }
    }
    return NULL;
}

Status operation_solve(const Operation *operation, Call *call) {
    call->operation = operation;
    TRY(operation->analysis->solve(call));
    TRY(call_verdict(call));
    const char *infinite = find_infinity(call->result, "result");
    infinite = infinite ? infinite : find_infinity(call->diagnostics, "diagnostics");
    if (infinite)
        return refuse(call->control, STATUS_NOT_CONVERGED,
                      "The answer's \"%s\" is too large for a floating-point number. State the scenario in other "
                      "units, or move its most extreme values towards the usual ones.",
                      infinite);
    return STATUS_OK;
}

void operation_hash(const Operation *operation, const char *canonical, size_t size, char id[ID_LENGTH + 1]) {
    const char *const names[] = {operation->model, operation->analysis->name, solver_version};
    struct sha256_ctx hash;
    sha256_init(&hash);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        sha256_update(&hash, strlen(names[i]), (const uint8_t *)names[i]);
        sha256_update(&hash, 1, (const uint8_t *)"\n");
    }
    sha256_update(&hash, size, (const uint8_t *)canonical);
    uint8_t digest[SHA256_DIGEST_SIZE];
    sha256_digest(&hash, sizeof digest, digest);
    base16_encode_update(id, sizeof digest, digest);
    id[ID_LENGTH] = '\0';
}

const char *operation_id(const Operation *operation, Arena *arena, const json_t *scenario) {
    char *id = ARENA_NEW(arena, char, ID_LENGTH + 1);
    Buffer *canonical = buffer_new(arena);
    write_canonical(canonical, scenario);
    operation_hash(operation, canonical->bytes, canonical->size, id);
    return id;
}
