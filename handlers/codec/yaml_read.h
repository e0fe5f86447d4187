/* YAML as JSON, with the scalars of YAML 1.2 and no anchors: what OpenAPI recommends. */
#ifndef HANDLERS_CODEC_YAML_READ_H
#define HANDLERS_CODEC_YAML_READ_H

#include "handlers/call.h"

/* The document lives as long as the call's arena. Every number becomes a real. */
Status yaml_read(Call *call, const char *text, size_t size, json_t **document);

#endif
