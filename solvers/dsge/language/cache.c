/* A model is found by the very bytes of its input, so two inputs can never be mistaken for each other. It is compiled
 * outside the lock, and counts its users, so that the cache may drop it while they still work. */
#include "solvers/dsge/language/cache.h"

#include "solvers/dsge/language/source.h"

#include <stdlib.h>
#include <string.h>

struct ModCacheEntry {
    atomic_size_t users; /* the cache is one */
    Arena home;
    Word key;
    const ModModel *model;
};

/* Counts the bytes, and may write them too. */
typedef struct {
    bool writes;
    char *bytes;
    size_t size;
} KeyWriter;

static void put(KeyWriter *writer, const void *bytes, size_t size) {
    if (writer->writes) {
        memcpy(writer->bytes + writer->size, &size, sizeof size);
        if (size)
            memcpy(writer->bytes + writer->size + sizeof size, bytes, size);
    }
    writer->size += sizeof size + size;
}

static void put_input(KeyWriter *writer, const ModInput *input) {
    put(writer, &input->file_count, sizeof input->file_count);
    for (size_t i = 0; i < input->file_count; i++) {
        put(writer, input->files[i].name, strlen(input->files[i].name));
        put(writer, input->files[i].bytes, input->files[i].size);
    }
    for (size_t i = 0; i < input->define_count; i++) {
        const ModDefine *define = &input->defines[i];
        put(writer, define->name, strlen(define->name));
        put(writer, &define->kind, sizeof define->kind);
        if (define->kind == MOD_DEFINE_STRING)
            put(writer, define->string, strlen(define->string));
        else
            put(writer, &define->number, sizeof define->number);
    }
    put(writer, input->bytes, input->size);
}

static Word key_of(const ModInput *input, Arena *arena) {
    KeyWriter measure = {0};
    put_input(&measure, input);
    char *bytes = arena_alloc(arena, measure.size, 1);
    put_input(&(KeyWriter){true, bytes, 0}, input);
    return (Word){bytes, measure.size};
}

static void release(void *resource) {
    ModCacheEntry *entry = resource;
    if (atomic_fetch_sub(&entry->users, 1) == 1) {
        arena_free(&entry->home);
        free(entry);
    }
}

/* Moves the first `count` entries down by one, over the next, and puts `entry` first. */
static void put_first(ModCache *cache, size_t count, ModCacheEntry *entry) {
    memmove(&cache->entries[1], &cache->entries[0], count * sizeof(ModCacheEntry *));
    cache->entries[0] = entry;
    atomic_fetch_add(&entry->users, 1);
}

static size_t place_of(const ModCache *cache, Word key) {
    size_t i = 0;
    while (i < cache->count && (cache->entries[i]->key.length != key.length ||
                                memcmp(cache->entries[i]->key.text, key.text, key.length) != 0))
        i++;
    return i;
}

static ModCacheEntry *acquire(ModCache *cache, Word key) {
    pthread_mutex_lock(&cache->lock);
    const size_t place = place_of(cache, key);
    ModCacheEntry *entry = place < cache->count ? cache->entries[place] : NULL;
    if (entry)
        put_first(cache, place, entry);
    pthread_mutex_unlock(&cache->lock);
    return entry;
}

static void drop_oldest(ModCache *cache) {
    ModCacheEntry *entry = cache->entries[--cache->count];
    cache->bytes -= entry->home.held;
    release(entry);
}

/* Another thread may have compiled the same input meanwhile: its model then stays. */
static void keep(ModCache *cache, ModCacheEntry *entry) {
    pthread_mutex_lock(&cache->lock);
    if (entry->home.held <= MOD_CACHE_BYTES && place_of(cache, entry->key) == cache->count) {
        while (cache->count == MOD_CACHE_MODELS || cache->bytes + entry->home.held > MOD_CACHE_BYTES)
            drop_oldest(cache);
        put_first(cache, cache->count++, entry);
        cache->bytes += entry->home.held;
    }
    pthread_mutex_unlock(&cache->lock);
}

static Status compile_entry(ModCache *cache, const ModInput *input, Word key, Control *control, ModFault *fault,
                            const ModModel **model) {
    ModCacheEntry *entry = calloc(1, sizeof *entry);
    if (entry)
        atomic_init(&entry->users, 1);
    entry = arena_defer(control->arena, entry, release);
    /* A failure in the model's arena lands where one in the control's would. */
    entry->home = (Arena){.limit = control->arena->limit, .guard = control->arena->guard};
    const ArenaMark mark = arena_mark(control->arena);
    TRY(mod_compile(input, &entry->home, control, fault, &entry->model));
    arena_rewind(control->arena, mark);
    entry->key = (Word){arena_copy(&entry->home, key.text, key.length, 1), key.length};
    entry->home.guard = NULL;
    keep(cache, entry);
    *model = entry->model;
    return STATUS_OK;
}

Status mod_cache_compile(ModCache *cache, const ModInput *input, Control *control, ModFault *fault,
                         const ModModel **model) {
    TRY(source_check_size(input, control));
    const Word key = key_of(input, control->arena);
    ModCacheEntry *entry = acquire(cache, key);
    if (!entry)
        return compile_entry(cache, input, key, control, fault, model);
    arena_defer(control->arena, entry, release);
    *model = entry->model;
    return STATUS_OK;
}

void mod_cache_clear(ModCache *cache) {
    pthread_mutex_lock(&cache->lock);
    while (cache->count)
        drop_oldest(cache);
    pthread_mutex_unlock(&cache->lock);
}
