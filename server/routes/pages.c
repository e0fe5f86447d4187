/* The catalogue, the contract, the models' sources and the console. */
#include "handlers/catalogue.h"
#include "handlers/codec/json_write.h"
#include "handlers/fields.h"
#include "server/routes/present.h"
#include "server/routes/routes.h"
#include "solvers/base/embedded.h"

#include <zlib.h>

#define POLICY                                                                                                  \
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; connect-src 'self'; " \
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

/* Written once, at the start. */
static struct {
    Arena arena;
    Text contract, catalogue, *entries;
} pages;

static Text text_of(const json_t *json) {
    Buffer *out = buffer_new(&pages.arena);
    write_json(out, json);
    buffer_add_char(out, '\n');
    return (Text){out->bytes, out->size};
}

static void write_pages(void *scratch) {
    Control control = {.arena = scratch};
    Call *call = call_new(&control, NULL);
    json_t *catalogue = json_owned(scratch, json_object()),
           *models = field_set(call, catalogue, "models", json_array());
    pages.entries = ARENA_NEW(&pages.arena, Text, contract_model_count());
    for (size_t i = 0; i < contract_model_count(); i++)
        pages.entries[i] =
            text_of(array_add(call, models, json_incref(catalogue_entry(&control, contract_model_at(i)))));
    pages.catalogue = text_of(catalogue);
    pages.contract = text_of(contract_document());
}

bool pages_open(void) {
    Arena scratch = {0};
    const bool written = arena_guard(&scratch, write_pages, &scratch);
    arena_free(&scratch);
    return written;
}

void pages_close(void) {
    arena_free(&pages.arena);
}

static void reply_page(Exchange *exchange, const char *type, Text text) {
    const unsigned long sum = crc32_z(0, (const unsigned char *)text.bytes, text.size);
    if (!present_is_unchanged(exchange, arena_printf(&exchange->arena, "\"%zx-%08lx\"", text.size, sum)))
        reply_with(exchange, 200, type, text);
}

void get_models(Exchange *exchange) {
    reply_page(exchange, JSON_TYPE, pages.catalogue);
}

void get_model(Exchange *exchange) {
    size_t index = 0;
    while (contract_model_at(index) != contract_model(exchange->model))
        index++;
    reply_page(exchange, JSON_TYPE, pages.entries[index]);
}

static void write_source(Exchange *exchange) {
    Control control = {.arena = &exchange->arena};
    const char *text = NULL;
    const Status status = contract_model(exchange->model)->source(&control, &text);
    if (status == STATUS_OK)
        reply_page(exchange, "text/plain; charset=utf-8", (Text){text, strlen(text)});
    else
        reply_problem(exchange, status_code(status), "%s", control.message);
}

void get_source(Exchange *exchange) {
    if (contract_model(exchange->model)->source)
        exchange_offload(exchange, HEAVY_BYTES, write_source, NULL);
    else
        reply_problem(exchange, "not_found", "%s is not written as a .mod text, so it has no source.", exchange->model);
}

void get_openapi_json(Exchange *exchange) {
    reply_page(exchange, JSON_TYPE, pages.contract);
}

static void reply_file(Exchange *exchange, const char *path) {
    static const Header types[] = {{".html", "text/html; charset=utf-8"},
                                   {".js", "text/javascript; charset=utf-8"},
                                   {".css", "text/css; charset=utf-8"},
                                   {".svg", "image/svg+xml"},
                                   {".yaml", "application/yaml"}};
    const Header *type = types;
    while (type < types + COUNT_OF(types) - 1 && strcmp(strrchr(path, '.'), type->name) != 0)
        type++;
    const EmbeddedFile *file = embedded_find(path);
    reply_header(exchange, "Content-Security-Policy", POLICY);
    reply_header(exchange, "Referrer-Policy", "no-referrer");
    reply_page(exchange, type->value, (Text){file->bytes, file->size});
}

void get_openapi_yaml(Exchange *exchange) {
    reply_file(exchange, "openapi.yaml");
}

void get_console(Exchange *exchange) {
    reply_file(exchange, "server/console/index.html");
}

void get_console_file(Exchange *exchange) {
    reply_file(exchange, arena_printf(&exchange->arena, "server%s", exchange->path));
}
