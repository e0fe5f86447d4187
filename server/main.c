/* macroprud: the daemon, and the commands of its operator. */
#include "server/access/tokens.h"
#include "server/base/complain.h"
#include "server/daemon.h"
#include "server/store/store.h"
#include "solvers/base/embedded.h"

#include <stdlib.h>

enum { EXIT_USAGE = 2 };

static int exit_status(bool succeeded) {
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int misuse(const char *usage) {
    print_complaint("usage: macroprud %s", usage);
    return EXIT_USAGE;
}

static int run_command(const Config *config) {
    char *const *words = config->words;
    if (strcmp(words[0], "token") == 0)
        return config->word_count == 3 && config->token_file
                   ? exit_status(tokens_issue(config->token_file, words[1], words[2]))
                   : misuse("token NAME ROLE --token-file FILE");
    if (strcmp(words[0], "backup") == 0)
        return config->word_count == 2 ? exit_status(store_backup(config->database, words[1]))
                                       : misuse("backup FILE [--db FILE]");
    print_complaint("there is no command \"%s\"; there are token and backup, and --help explains them", words[0]);
    return EXIT_USAGE;
}

int main(int count, char **arguments) {
    static Config config;
    if (!config_read(&config, count, arguments))
        return EXIT_USAGE;
    if (config.help)
        config_print_help(stdout);
    else if (config.version)
        printf("macroprud %s (solver %s)\n", software_version, solver_version);
    else
        return config.word_count ? run_command(&config) : exit_status(daemon_run(&config));
    return exit_status(fflush(stdout) == 0);
}
