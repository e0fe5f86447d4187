#include "handlers/common/builtin.h"

#include "handlers/fields.h"
#include "solvers/base/embedded.h"
#include "solvers/dsge/language/cache.h"

#include <string.h>

const char *builtin_text(const char *path) {
    return embedded_find(path)->bytes;
}

Status builtin_model(const char *path, const ModDefine *define, Control *control, const ModModel **model) {
    /* Apart from the cache of clients' models, so that those never push these out. */
    static ModCache cache = MOD_CACHE_EMPTY;
    const char *text = builtin_text(path);
    const ModInput input = {.bytes = text, .size = strlen(text), .defines = define, .define_count = define != NULL};
    ModFault fault;
    return mod_cache_compile(&cache, &input, control, &fault, model);
}

void read_parameters(const ModModel *model, const json_t *object, double *parameters) {
    for (size_t i = 0; i < model->parameters.count; i++)
        if (field_present(object, model->parameters.items[i]))
            parameters[i] = field_number(object, model->parameters.items[i]);
}

void put_variables(Value *parent, const char *key, const ModModel *model, const double *variables) {
    Value *object = put_object(parent, key);
    for (size_t i = 0; i < model->variables.count; i++)
        put_number(object, model->variables.items[i], variables[i]);
}

void put_by_series(Value *parent, const char *key, Report report, const double *numbers) {
    Value *object = put_object(parent, key);
    for (size_t i = 0; i < report.count; i++)
        put_number(object, report.series[i].name, numbers[i]);
}

void put_series(Value *table, Report report, const double *columns, size_t periods) {
    for (size_t i = 0; i < report.count; i++)
        put_numbers(table, report.series[i].name, columns + i * periods, periods);
}
