#include "oracle/controllers/remote/serve.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "oracle/controllers/kinds.h"
#include "oracle/controllers/single/port.h"

FILE *serve_replies(void)
{
    FILE *replies = fdopen(dup(STDOUT_FILENO), "w");
    if (replies != NULL && dup2(STDERR_FILENO, STDOUT_FILENO) < 0) {
        fclose(replies);
        return NULL;
    }
    return replies;
}

bool serve_takes(const controller *port)
{
    return port->type == &PORT_FLOAT || port->type == &PORT_LIBRARY;
}

/* A name with no slash would be searched for among the system's libraries. */
const sb_port *serve_load(const controller *port, FILE *replies)
{
    if (port->type == &PORT_FLOAT) {
        return &PORT_SINGLE;
    }
    char *name = memory_format("%s%s", strchr(port->spec, '/') != NULL ? "" : "./", port->spec);
    void *library = dlopen(name, RTLD_NOW | RTLD_GLOBAL);
    const sb_port *loaded = library != NULL ? dlsym(library, "sinebar_port") : NULL;
    if (loaded == NULL) {
        fprintf(replies, "error %s\n", dlerror());
    }
    free(name);
    return loaded;
}
