#include "handlers/catalogue.h"

#include "handlers/contract.h"
#include "handlers/fields.h"

static void copy_member(Call *call, json_t *to, const json_t *from, const char *key) {
    if (json_object_get(from, key))
        field_set(call, to, key, json_deep_copy(json_object_get(from, key)));
}

static void add_keys(Call *call, json_t *to, const char *key, json_t *object) {
    json_t *keys = field_set(call, to, key, json_array());
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at))
        array_add(call, keys, json_string(json_object_iter_key(at)));
}

static void add_analysis(Call *call, json_t *analyses, const Operation *operation) {
    const json_t *description = operation->description;
    json_t *entry = array_add(call, analyses, json_object());
    field_set(call, entry, "id", json_string(operation->analysis->name));
    field_set(call, entry, "path", json_string(operation->path));
    copy_member(call, entry, description, "summary");
    copy_member(call, entry, description, "description");
    add_keys(call, entry, "accepts", json_object_get(json_object_get(description, "requestBody"), "content"));
    add_keys(call, entry, "tables", json_object_get(description, "x-tables"));
    /* Where `{}` is refused for want of data, the defaults that the schema has are filled in all the same. */
    Call *empty = call_new(call->control, field_set(call, entry, "defaults", json_object()));
    field_set(call, entry, "needs_data", json_boolean(operation_check(operation, empty) != STATUS_OK));
}

static const json_t *find_tag(const char *name) {
    const json_t *tags = json_object_get(contract_document(), "tags");
    for (size_t i = 0; i < json_array_size(tags); i++)
        if (field_is(json_array_get(tags, i), "name", name))
            return json_array_get(tags, i);
    return NULL;
}

json_t *catalogue_entry(Control *control, const Model *model) {
    Call *call = call_new(control, NULL);
    const json_t *tag = find_tag(model->name), *about = json_object_get(tag, "x-model");
    json_t *entry = json_owned(call->arena, json_object());
    field_set(call, entry, "id", json_string(model->name));
    copy_member(call, entry, about, "title");
    copy_member(call, entry, about, "question");
    copy_member(call, entry, tag, "description");
    copy_member(call, entry, about, "citation");
    copy_member(call, entry, about, "departures");
    json_t *analyses = field_set(call, entry, "analyses", json_array());
    for (size_t i = 0; i < model->analysis_count; i++)
        add_analysis(call, analyses, contract_operation(model->name, model->analyses[i].name));
    json_t *links = field_set(call, entry, "links", json_object());
    field_set(call, links, "self", json_sprintf("/v1/models/%s", model->name));
    if (model->source)
        field_set(call, links, "source", json_sprintf("/v1/models/%s/source", model->name));
    return entry;
}
