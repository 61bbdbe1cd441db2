/* sinebar serve */
#include "oracle/controllers/remote/serve.h"
#include "oracle/cli/commands.h"

static exit_status serve_run(options *chosen, problem *error)
{
    const controller named = controller_find(chosen->run.kinds, chosen->run.operands.names[0]);
    if (!serve_takes(&named)) {
        problem_write(error, NULL, 0, "'%s' cannot be served; expected float or a shared library",
                      named.spec);
        return EXIT_BAD_INPUT;
    }
    FILE *replies = serve_replies();
    if (replies == NULL) {
        problem_write(error, NULL, 0, "serve needs both standard output and standard error");
        return EXIT_BAD_INPUT;
    }
    const sb_port *port = serve_load(&named, replies);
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
    .run = serve_run,
};
