/* Small answers that were read lately, in memory: a slot for each value of an id's first digits. */
#include "handlers/contract.h"
#include "server/base/calendar.h"
#include "server/store/database.h"

#include <math.h>
#include <stdlib.h>

enum {
    SLOTS = 256,
    QUICK_BYTES = 128 << 10, /* the largest answer that the network thread reads itself */
};

typedef struct {
    char id[ID_LENGTH];
    size_t generation;
    Recalled recalled;
} Slot;

static Slot slots[SLOTS];
static atomic_size_t generation;
static double use_resolution; /* seconds within which a second use of a result is not worth a write */

void recent_open(const Config *config) {
    use_resolution = fmin(config->keep / 60, 60);
}

void recent_close(void) {
    for (size_t i = 0; i < SLOTS; i++)
        blob_release(slots[i].recalled.answer);
    memset(slots, 0, sizeof slots);
}

void recent_invalidate(void) {
    atomic_fetch_add(&generation, 1);
}

static void note_use(Recalled *recalled) {
    const double now = calendar_now();
    if (now - recalled->used_at >= use_resolution) {
        recalled->used_at = now;
        writer_note_use(recalled->number);
    }
}

StoreStatus store_recall(const char *id, Blob **answer, size_t *size) {
    Slot *slot = &slots[strtoul((char[]){id[0], id[1], '\0'}, NULL, 16) % SLOTS];
    /* Taken before the read, so that a deletion that overtakes the read outdates the slot. */
    const size_t current = atomic_load(&generation);
    if (!slot->recalled.answer || slot->generation != current || memcmp(slot->id, id, ID_LENGTH) != 0) {
        Recalled recalled = {0};
        const StoreStatus status = readers_recall(id, QUICK_BYTES, &recalled);
        *size = recalled.size;
        if (status == STORE_LARGE)
            note_use(&recalled);
        if (status != STORE_OK)
            return status;
        budget_exempt(recalled.answer);
        blob_release(slot->recalled.answer);
        *slot = (Slot){.generation = current, .recalled = recalled};
        memcpy(slot->id, id, ID_LENGTH);
    }
    note_use(&slot->recalled);
    *answer = blob_hold(slot->recalled.answer);
    *size = slot->recalled.size;
    return STORE_OK;
}
