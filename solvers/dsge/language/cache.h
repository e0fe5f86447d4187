/* Compiled models, kept for the next request with the same text, files and defines. Any thread may use it. */
#ifndef SOLVERS_DSGE_LANGUAGE_CACHE_H
#define SOLVERS_DSGE_LANGUAGE_CACHE_H

#include "solvers/dsge/language/model.h"

#include <pthread.h>

/* Past either, the models that were used longest ago are dropped. */
enum { MOD_CACHE_MODELS = 64, MOD_CACHE_BYTES = 64 << 20 };

typedef struct ModCacheEntry ModCacheEntry;

typedef struct {
    pthread_mutex_t lock;
    ModCacheEntry *entries[MOD_CACHE_MODELS]; /* the most recently used first */
    size_t count, bytes;
} ModCache;

/* `static ModCache cache = MOD_CACHE_EMPTY;` */
#define MOD_CACHE_EMPTY \
    { .lock = PTHREAD_MUTEX_INITIALIZER }

/* As `mod_compile`. The model lasts until the control's arena is freed, or wound back past this call. */
Status mod_cache_compile(ModCache *cache, const ModInput *input, Control *control, ModFault *fault,
                         const ModModel **model);

/* Drops every model. Those in use last until their users are done. */
void mod_cache_clear(ModCache *cache);

#endif
