#include "oracle/controllers/ports/ports.h"

#include <string.h>

#include "oracle/controllers/ports/single/port.h"
#include "oracle/controllers/rivals/rivals.h"

const port_driver *const PORTS[] = {
    &PORT_BUILTIN,
    &PORT_LITERAL,
    RIVAL_PORTS,
    NULL,
};

static const struct {
    const char *name;
    const sb_port *port;
} SERVED[] = {
    {"float", &PORT_SINGLE},
    {NULL, NULL},
};

const sb_port *port_served(const char *name)
{
    size_t i = 0;
    while (SERVED[i].name != NULL && strcmp(SERVED[i].name, name) != 0) {
        i++;
    }
    return SERVED[i].port;
}

static const char *text_after(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

const char *spec_command(const char *spec)
{
    return text_after(spec, "pipe:");
}

const char *spec_replies(const char *spec)
{
    return text_after(spec, "file:");
}

const char *spec_library(const char *spec)
{
    const bool is_file = strchr(spec, '/') != NULL || strstr(spec, ".so") != NULL;
    return is_file && spec_command(spec) == NULL && spec_replies(spec) == NULL ? spec : NULL;
}

const char *spec_file(const char *spec)
{
    return spec_replies(spec) != NULL ? spec_replies(spec) : spec_library(spec);
}

const port_driver *port_find(const port_driver *const *ports, const char *spec)
{
    for (; *ports != NULL; ports++) {
        if (strcmp((*ports)->name, spec) == 0) {
            return *ports;
        }
    }
    const bool remote =
        spec_command(spec) != NULL || spec_file(spec) != NULL || port_served(spec) != NULL;
    return remote ? &PORT_REMOTE : NULL;
}
