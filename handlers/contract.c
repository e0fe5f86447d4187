#include "handlers/contract.h"

#include "handlers/codec/yaml_read.h"
#include "handlers/study/study.h"
#include "solvers/base/embedded.h"

#include <stdio.h>
#include <string.h>

static struct {
    Arena arena;
    json_t *document;
    Operation *operations;
    size_t count, capacity;
} contract;

static const json_t *member_at(const json_t *node, const char *const *keys) {
    for (; *keys; keys++)
        node = json_object_get(node, *keys);
    return node;
}

static Status add_operation(Control *control, Operation operation) {
    operation.description = member_at(contract.document, (const char *[]){"paths", operation.path, "post", NULL});
    const json_t *schema = member_at(operation.description,
                                     (const char *[]){"requestBody", "content", "application/json", "schema", NULL});
    if (!schema)
        return refuse(control, STATUS_INVALID_SCENARIO, "%s has no POST with a JSON schema", operation.path);
    if (schema_compile(control, contract.document, schema, &operation.schema) != STATUS_OK)
        return refuse(control, STATUS_INVALID_SCENARIO, "%s: %s", operation.path, control->message);
    contract.operations =
        arena_grow(control->arena, contract.operations, contract.count, &contract.capacity, sizeof operation);
    contract.operations[contract.count++] = operation;
    return STATUS_OK;
}

static Status load(Control *control) {
    const EmbeddedFile *file = embedded_find("openapi.yaml");
    TRY(yaml_read(call_new(control, NULL), file->bytes, file->size, &contract.document));
    for (size_t m = 0; m < contract_model_count(); m++) {
        const Model *model = contract_model_at(m);
        for (const Analysis *analysis = model->analyses; analysis < model->analyses + model->analysis_count;
             analysis++) {
            const char *path = arena_printf(control->arena, "/v1/models/%s/%s", model->name, analysis->name);
            TRY(add_operation(control, (Operation){.path = path, .model = model->name, .analysis = analysis}));
        }
    }
    TRY(add_operation(control, (Operation){.path = "/v1/sweeps",
                                           .model = "sweeps",
                                           .analysis = &sweep_analysis,
                                           .is_study = true,
                                           .uses_crew = true}));
    return add_operation(
        control,
        (Operation){.path = "/v1/searches", .model = "searches", .analysis = &search_analysis, .is_study = true});
}

bool contract_load(char *reason, size_t size) {
    Control control = {.arena = &contract.arena};
    if (load(&control) == STATUS_OK)
        return true;
    snprintf(reason, size, "openapi.yaml: %s", control.message);
    contract_unload();
    return false;
}

void contract_unload(void) {
    arena_free(&contract.arena);
    memset(&contract, 0, sizeof contract);
}

const json_t *contract_document(void) {
    return contract.document;
}

const Operation *contract_operation_at(const char *path) {
    for (size_t i = 0; i < contract.count; i++)
        if (strcmp(contract.operations[i].path, path) == 0)
            return &contract.operations[i];
    return NULL;
}

const Operation *contract_operation(const char *model, const char *analysis) {
    for (const Operation *operation = contract.operations; operation < contract.operations + contract.count;
         operation++)
        if (strcmp(operation->model, model) == 0 && strcmp(operation->analysis->name, analysis) == 0)
            return operation;
    return NULL;
}

const Model *contract_model(const char *name) {
    for (size_t i = 0; i < contract_model_count(); i++)
        if (strcmp(contract_model_at(i)->name, name) == 0)
            return contract_model_at(i);
    return NULL;
}
