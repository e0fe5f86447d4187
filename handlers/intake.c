#include "handlers/intake.h"

#include "handlers/codec/json_read.h"
#include "handlers/codec/pointer.h"
#include "handlers/fields.h"

#include <string.h>

bool intake_accepts(const Operation *operation, BodyKind kind) {
    if (kind == BODY_CSV)
        return operation->analysis->from_csv != NULL;
    return kind == BODY_JSON || operation->analysis->text_field != NULL;
}

static void take_choice(Call *call, QueryField field, const char *first, const char *second, const char **choice) {
    if (strcmp(field.value.bytes, first) == 0 || strcmp(field.value.bytes, second) == 0)
        *choice = field.value.bytes;
    else
        call_note_fault(call, pointer_join(call->arena, "", field.key.bytes), "must be \"%s\" or \"%s\"; got \"%.60s\"",
                        first, second, field.value.bytes);
}

/* Whether the field steers the CSV reader. `columns` has room for the whole query. */
static bool take_reader_option(Call *call, QueryField field, CsvUpload *upload, const char **columns) {
    if (strcmp(field.key.bytes, "column") == 0)
        columns[upload->column_count++] = text_decode(call->arena, field.value, "WINDOWS-1252").bytes;
    else if (strcmp(field.key.bytes, "decimal") == 0)
        take_choice(call, field, "point", "comma", &upload->decimal);
    else if (strcmp(field.key.bytes, "date_order") == 0)
        take_choice(call, field, "dmy", "mdy", &upload->date_order);
    else
        return false;
    return true;
}

static Status read_text(Call *call, const char *field, Text body) {
    const Text text = text_decode(call->arena, body, "ISO-8859-1");
    if (memchr(text.bytes, '\0', text.size))
        return call_fault(call, pointer_join(call->arena, "", field),
                          "holds a zero byte, so it is not a text file; save it as UTF-8");
    field_set(call, call->scenario, field, json_stringn_nocheck(text.bytes, text.size));
    return STATUS_OK;
}

/* A query may repeat a field to make a list, but must not add to a list of the body. */
static Status check_lists(Call *call, const Submission *submission) {
    for (size_t i = 0; i < submission->query_count; i++) {
        const QueryField field = submission->query[i];
        if (!query_meets_list(call->arena, call->scenario, field))
            continue;
        char *pointer = (char *)pointer_join(call->arena, "", field.key.bytes);
        for (char *dot = strchr(pointer, '.'); dot; dot = strchr(dot, '.'))
            *dot = '/';
        call_note_fault(call, pointer, "is given twice");
    }
    return call_verdict(call);
}

Status intake_read(const Operation *operation, const Submission *submission, Call *call) {
    if (submission->kind == BODY_JSON)
        TRY(json_read(call, submission->body, &call->scenario));
    else
        call->scenario = json_owned(call->arena, json_object());
    if (!json_is_object(call->scenario))
        return call_fault(call, "", "must be a JSON object, such as {}");
    TRY(check_lists(call, submission));
    if (submission->kind == BODY_TEXT)
        TRY(read_text(call, operation->analysis->text_field, submission->body));

    const char **columns = ARENA_NEW(call->arena, const char *, submission->query_count);
    CsvUpload upload = {.bytes = submission->body.bytes, .size = submission->body.size, .columns = columns};
    for (size_t i = 0; i < submission->query_count; i++) {
        const QueryField field = submission->query[i];
        if (strcmp(field.key.bytes, "format") != 0 && strcmp(field.key.bytes, "table") != 0 &&
            !(submission->kind == BODY_CSV && take_reader_option(call, field, &upload, columns)))
            TRY(query_set(call, operation->schema, field));
    }
    if (submission->kind == BODY_CSV) {
        TRY(call_verdict(call));
        call->operation = operation;
        TRY(operation->analysis->from_csv(call, &upload));
    }
    return operation_check(operation, call);
}
