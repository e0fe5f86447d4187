#include "server/base/crash.h"

#include "handlers/contract.h"

#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { LINE = ID_LENGTH + 1, REMEMBERED = 256, SECOND_STACK = 64 << 10 };

static const int fatal_signals[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT};
static struct sigaction earlier_actions[NSIG];
static char path[PATH_MAX], latest[REMEMBERED * LINE];
static size_t latest_size;
static _Thread_local const char *volatile blamed;

static void on_fatal_signal(int number, siginfo_t *info, void *context) {
    (void)context;
    const bool own = info->si_code > 0 || info->si_pid == getpid();
    const int file = own && blamed ? open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600) : -1;
    if (file >= 0) {
        char line[LINE];
        memcpy(line, blamed, ID_LENGTH);
        line[ID_LENGTH] = '\n';
        if (write(file, line, sizeof line) > 0)
            fsync(file);
        close(file);
    }
    /* A fault comes again when its instruction is retried; a signal that was sent must be sent again. */
    sigaction(number, &earlier_actions[number], NULL);
    if (info->si_code <= 0)
        raise(number);
}

void crash_watch(const char *database) {
    snprintf(path, sizeof path, "%s-crashes", database);
    FILE *file = fopen(path, "re");
    if (file) {
        if (fseek(file, -(long)sizeof latest, SEEK_END) != 0)
            rewind(file);
        latest_size = fread(latest, 1, sizeof latest, file);
        fclose(file);
    }
    const struct sigaction action = {.sa_sigaction = on_fatal_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++)
        sigaction(fatal_signals[i], &action, &earlier_actions[fatal_signals[i]]);
}

void crash_guard_thread(void (*body)(void)) {
    char memory[SECOND_STACK];
    stack_t earlier;
    sigaltstack(&(stack_t){.ss_sp = memory, .ss_size = sizeof memory}, &earlier);
    body();
    sigaltstack(&earlier, NULL);
}

void crash_blame(const char *id) {
    blamed = id;
}

bool crash_is_repeated(const char *id) {
    const char *first = memmem(latest, latest_size, id, ID_LENGTH);
    return first && memmem(first + ID_LENGTH, latest_size - (size_t)(first - latest) - ID_LENGTH, id, ID_LENGTH);
}
