#include "server/config.h"

#include "handlers/analysis.h"
#include "server/base/complain.h"
#include "solvers/base/names.h"
#include "solvers/base/number_text.h"

#include <ctype.h>
#include <math.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>

typedef enum { TEXT, SWITCH, COUNT, SIZE, TIME, ORIGINS } Kind;

typedef struct {
    const char *name, *argument;
    Kind kind;
    size_t offset;
    const char *fallback, *help;
    double low, high;
} Setting;

#define AT(member) offsetof(Config, member)
#define YEAR (365 * 86400.0)
#define GIB 1073741824.0

static const Setting settings[] = {
    {"listen", "HOST:PORT", TEXT, AT(listen), "127.0.0.1:8080", "where to serve; port 0 picks a free one", 0, 0},
    {"db", "FILE", TEXT, AT(database), "macroprud.db", "the SQLite file, created if need be", 0, 0},
    {"workers", "N", COUNT, AT(workers), NULL, "long solves at once (default: one per core)", 1, MAX_WORKERS},
    {"token-file", "FILE", TEXT, AT(token_file), NULL, "ask for bearer tokens; read again on SIGHUP", 0, 0},
    {"no-auth", "", SWITCH, AT(no_auth), NULL, "serve any address without tokens, behind your own proxy", 0, 0},
    {"tls-cert", "FILE", TEXT, AT(tls_cert), NULL, "serve HTTPS with this PEM certificate chain", 0, 0},
    {"tls-key", "FILE", TEXT, AT(tls_key), NULL, "the PEM key of that certificate", 0, 0},
    {"cors-origin", "ORIGIN", ORIGINS, AT(cors_origins), NULL, "let this site's pages call; may be repeated", 0, 0},
    {"rate-limit", "N", COUNT, AT(rate_limit), "1000", "requests per second for each token; 0 for any", 0, 1e9},
    {"queue", "N", COUNT, AT(queue), "2000", "jobs that may wait for a worker", 0, 1e5},
    {"queue-share", "N", COUNT, AT(queue_share), "1000", "unfinished jobs for each token", 1, 1e5},
    {"solve-timeout", "TIME", TIME, AT(solve_timeout), "5m", "deadline of a solve or a search", 1e-3, YEAR},
    {"sweep-timeout", "TIME", TIME, AT(sweep_timeout), "1h", "deadline of a sweep", 1e-3, YEAR},
    {"solve-memory", "SIZE", SIZE, AT(solve_memory), "2G", "working memory of one solve", 1 << 20, 1024 * GIB},
    {"max-body", "SIZE", SIZE, AT(max_body), "64M", "the largest request body", 16, GIB / 2},
    {"max-buffered", "SIZE", SIZE, AT(max_buffered), "256M", "bodies and answers in memory at once", 1 << 20,
     1024 * GIB},
    {"max-store", "SIZE", SIZE, AT(max_store), "10G", "size of the store, kept by evicting results", 64 << 10, 1e15},
    {"keep", "TIME", TIME, AT(keep), "1h", "no result younger than this is evicted", 0, 100 * YEAR},
    {"client-timeout", "TIME", TIME, AT(client_timeout), "30s", "how long a client may stall", 1, 86400},
    {"drain", "TIME", TIME, AT(drain), "5s", "how long SIGTERM lets waiting requests finish", 0, 86400},
};

/* How many bytes or seconds a unit is; NaN if it is none. */
static double unit_scale(Kind kind, const char *unit) {
    if (!unit[0])
        return 1;
    if (kind == TIME) {
        static const char letters[] = "smhd";
        static const double seconds[] = {1, 60, 3600, 86400};
        const char *letter = unit[1] ? NULL : strchr(letters, unit[0]);
        return letter ? seconds[letter - letters] : (strcmp(unit, "ms") == 0 ? 1e-3 : NAN);
    }
    static const char letters[] = "BKMGT";
    const char *letter = kind == SIZE ? strchr(letters, toupper((unsigned char)unit[0])) : NULL;
    const bool ends_well = !unit[1] || strcasecmp(unit + 1, "B") == 0 || strcasecmp(unit + 1, "iB") == 0;
    return letter && ends_well ? pow(1024, (double)(letter - letters)) : NAN;
}

static bool set_number(void *field, const Setting *setting, const char *source, const char *text) {
    static const char *const forms[] = {[COUNT] = "a whole number",
                                        [SIZE] = "a size in bytes (64M and 10G will do)",
                                        [TIME] = "a time in seconds (5m, 2h and 7d will do)"};
    double number = 0;
    const size_t length = number_read(text, strlen(text), &number);
    number *= unit_scale(setting->kind, text + length + (text[length] == ' '));
    if (!length || !(number >= setting->low && number <= setting->high) ||
        (setting->kind == COUNT && number != floor(number)))
        return complain("%s must be %s from %.15g to %.15g; got \"%s\"", source, forms[setting->kind], setting->low,
                        setting->high, text);
    if (setting->kind == TIME)
        *(double *)field = number;
    else
        *(size_t *)field = (size_t)number;
    return true;
}

static bool set_switch(bool *field, const char *source, const char *text) {
    static const char *const words[] = {"0", "1", "false", "true", "no", "yes", "off", "on"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (strcasecmp(text, words[i]) == 0) {
            *field = i % 2;
            return true;
        }
    }
    return complain("%s must be true or false; got \"%s\"", source, text);
}

static bool add_origins(Config *config, const char *source, const char *text) {
    for (text += strspn(text, ", "); *text; text += strspn(text, ", ")) {
        const size_t length = strcspn(text, ", "), kept = length - (text[length - 1] == '/');
        const size_t scheme = strncmp(text, "https://", 8) == 0 ? 8 : (strncmp(text, "http://", 7) == 0 ? 7 : 0);
        if (kept >= sizeof *config->cors_origins)
            return complain("%s takes origins of at most %zu bytes", source, sizeof *config->cors_origins - 1);
        if (!scheme || kept <= scheme || strcspn(text + scheme, "/*?#\r\n") < kept - scheme)
            return complain("%s must be an origin such as https://dashboard.example.org; got \"%.*s\"", source,
                            (int)length, text);
        if (config->cors_origin_count == MAX_ORIGINS)
            return complain("%s takes at most %d origins", source, MAX_ORIGINS);
        snprintf(config->cors_origins[config->cors_origin_count++], kept + 1, "%s", text);
        text += length;
    }
    return true;
}

static bool set(Config *config, const Setting *setting, const char *source, const char *text) {
    void *field = (char *)config + setting->offset;
    if (setting->kind == ORIGINS)
        return add_origins(config, source, text);
    if (setting->kind == SWITCH)
        return set_switch(field, source, text);
    if (setting->kind != TEXT)
        return set_number(field, setting, source, text);
    *(const char **)field = text;
    return text[0] || complain("%s must not be empty", source);
}

static const Setting *find_flag(const char *flag) {
    const char *names[COUNT_OF(settings)], *name = flag + strspn(flag, "-");
    const size_t length = strcspn(name, "=");
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        names[i] = settings[i].name;
        if (name == flag + 2 && strlen(names[i]) == length && strncmp(names[i], name, length) == 0)
            return &settings[i];
    }
    print_complaint("there is no flag %s; the nearest is --%s, and --help lists them all", flag,
                    names_nearest(name, names, COUNT_OF(settings)));
    return NULL;
}

/* Gathers the words that are no flag at the start of `arguments`. */
static bool read_flags(Config *config, char **arguments, char **end, bool *given) {
    config->words = arguments;
    for (char **at = arguments; at < end; at++) {
        if (strcmp(*at, "--help") == 0 || strcmp(*at, "-h") == 0) {
            config->help = true;
        } else if (strcmp(*at, "--version") == 0) {
            config->version = true;
        } else if (**at != '-') {
            config->words[config->word_count++] = *at;
        } else {
            const Setting *setting = find_flag(*at);
            if (!setting)
                return false;
            char source[32];
            snprintf(source, sizeof source, "--%s", setting->name);
            const char *equals = strchr(*at, '=');
            if (!equals && setting->kind != SWITCH && at + 1 == end)
                return complain("%s needs its %s", source, setting->argument);
            if (!set(config, setting, source, equals ? equals + 1 : (setting->kind == SWITCH ? "true" : *++at)))
                return false;
            given[setting - settings] = true;
        }
    }
    return true;
}

static bool set_from_environment(Config *config, const Setting *setting) {
    char variable[48];
    snprintf(variable, sizeof variable, "MACROPRUD_%s", setting->name);
    for (char *at = variable; *at; at++)
        *at = (char)(*at == '-' ? '_' : toupper((unsigned char)*at));
    const char *text = getenv(variable);
    text = text && text[0] ? text : setting->fallback;
    return !text || set(config, setting, variable, text);
}

static size_t count_cores(void) {
    cpu_set_t cores;
    const int count = sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
    return count < MAX_WORKERS ? (size_t)count : MAX_WORKERS;
}

bool config_read(Config *config, int count, char **arguments) {
    *config = (Config){.workers = count_cores()};
    bool given[COUNT_OF(settings)] = {0};
    if (!read_flags(config, arguments + 1, arguments + count, given))
        return false;
    if (config->help || config->version)
        return true;
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        if (!given[i] && !set_from_environment(config, &settings[i]))
            return false;
    if (!config->tls_cert != !config->tls_key)
        return complain("--tls-cert and --tls-key go together");
    if (config->no_auth && config->token_file)
        return complain("--no-auth and --token-file contradict each other; give one of them");
    if (config->max_buffered < 2 * config->max_body)
        config->max_buffered = 2 * config->max_body;
    return true;
}

void config_print_help(FILE *out) {
    fputs("Usage: macroprud [FLAG]...\n"
          "   or: macroprud token NAME ROLE --token-file FILE\n"
          "   or: macroprud backup FILE [--db FILE]\n"
          "Answers macroprudential policy questions over HTTP.\n\n"
          "Commands:\n"
          "  token                   print a new token for an analyst or an admin, and add its hash to the file\n"
          "  backup                  copy the database to a new file, even while it is served\n\n"
          "Flags:\n",
          out);
    for (const Setting *setting = settings; setting < settings + COUNT_OF(settings); setting++) {
        fprintf(out, "  --%s %-*s %s", setting->name, 20 - (int)strlen(setting->name), setting->argument,
                setting->help);
        if (setting->fallback)
            fprintf(out, " (default: %s)", setting->fallback);
        fputc('\n', out);
    }
    fputs("  --help, --version\n\n"
          "Each flag is also a variable: --max-body is MACROPRUD_MAX_BODY. The flag wins.\n"
          "A SIZE is bytes, or ends in K, M, G or T (of 1024); a TIME is seconds, or ends in ms, s, m, h or d.\n",
          out);
}
