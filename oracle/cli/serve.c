#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "oracle/cli/commands.h"
#include "oracle/controllers/ports/ports.h"

/* A name with no slash would be searched for among the system's libraries. */
const sb_port *library_load(const char *file, FILE *replies)
{
    char *name = memory_format("%s%s", strchr(file, '/') != NULL ? "" : "./", file);
    void *library = dlopen(name, RTLD_NOW | RTLD_GLOBAL);
    const sb_port *port = library != NULL ? dlsym(library, "sinebar_port") : NULL;
    if (port == NULL) {
        fprintf(replies, "error %s\n", dlerror());
    }
    free(name);
    return port;
}

/* What the port prints goes to standard error, and cannot be taken for a reply. */
static exit_status serve_run(const options *chosen, problem *error)
{
    const char *spec = chosen->operands[0];
    const sb_port *port = port_served(spec);
    if (port == NULL && spec_library(spec) == NULL) {
        problem_write(error, NULL, 0, "'%s' cannot be served; expected float or a shared library",
                      spec);
        return EXIT_BAD_INPUT;
    }
    FILE *replies = fdopen(dup(STDOUT_FILENO), "w");
    if (replies == NULL || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) {
        problem_write(error, NULL, 0, "serve needs both standard output and standard error");
        return EXIT_BAD_INPUT;
    }
    port = port != NULL ? port : library_load(spec, replies);
    const bool served = port != NULL && sb_port_serve(port, stdin, replies) == 0;
    return fclose(replies) == 0 && served ? EXIT_PASS : EXIT_BAD_INPUT;
}

const command COMMAND_SERVE = {
    .name = "serve",
    .summary = "run a shared library as a port on a pipe",
    .details = "Reads sinebar's requests on standard input, and writes the port's replies. check "
               "does\nthis by itself; use it on another computer, or on test vectors.\n",
    .examples = "  sinebar serve float <inputs.txt >outputs.txt\n",
    .takes = {.operand = "LIBRARY", .noun = "port"},
    .run_bare = serve_run,
};
