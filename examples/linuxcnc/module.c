#include "module.h"

#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "hal.h"

static const char DEBIAN_FOLDER[] = "/usr/lib/linuxcnc/modules";

static const module_kind KINDS[] = {{"xyzac-trt-kins", SB_CARRIES_PART, {1, 0, 0}},
                                    {"xyzbc-trt-kins", SB_CARRIES_PART, {0, 1, 0}},
                                    {"5axiskins", SB_CARRIES_TOOL, {0, -1, 0}}};

static bool refuse(const char *cause, const char *detail)
{
    fprintf(stderr, "linuxcnc: %s%s\n", cause, detail);
    return false;
}

static bool rotary_is(const sb_rotary *joint, sb_carries carries, sb_vec3 direction)
{
    return joint->carries == carries && joint->direction.x == direction.x &&
           joint->direction.y == direction.y && joint->direction.z == direction.z;
}

static bool kind_describes(const module_kind *kind, const sb_machine *machine)
{
    const sb_vec3 inner = machine->inner.pivot, outer = machine->outer.pivot;
    /* 5axiskins has no pin for axes that miss the spindle's. */
    bool same = kind->carries == SB_CARRIES_PART || (inner.x == 0 && outer.x == 0 && outer.y == 0);
    for (int j = SB_X; j <= SB_Z; j++) {
        const sb_linear slide = machine->linear[j];
        same = same && slide.reversed == (slide.carries == SB_CARRIES_PART);
    }
    return same && rotary_is(&machine->inner, kind->carries, kind->inner) &&
           rotary_is(&machine->outer, kind->carries, (sb_vec3){0, 0, 1});
}

/* ISO C has no cast from dlsym's result to a function pointer. */
static bool function_find(void *pointer, void *library, const char *name)
{
    void *address = dlsym(library, name);
    memcpy(pointer, &address, sizeof address);
    return address != NULL;
}

static bool module_start(module *self)
{
    const char *folder = getenv("SINEBAR_LINUXCNC_MODULES");
    char file[FILENAME_MAX];
    snprintf(file, sizeof file, "%s/%s.so", folder != NULL ? folder : DEBIAN_FOLDER,
             self->kind->name);
    int (*start)(void);
    self->library = dlopen(file, RTLD_NOW);
    if (self->library == NULL || !function_find(&start, self->library, "rtapi_app_main") ||
        !function_find(&self->inverse, self->library, "kinematicsInverse") ||
        !function_find(&self->forward, self->library, "kinematicsForward")) {
        return refuse("cannot load the module: ", dlerror());
    }
    return start() == 0 || refuse("the module does not start: ", file);
}

static bool pins_derive(const module_kind *kind, const sb_job *job)
{
    const sb_vec3 inner = job->machine.inner.pivot, outer = job->machine.outer.pivot;
    const double tool = job->setup.tool_length;
    const bool set =
        kind->carries == SB_CARRIES_TOOL
            ? pin_set("pivot-length", inner.z + tool)
            : pin_set("x-rot-point", outer.x) && pin_set("y-rot-point", outer.y) &&
                  pin_set("z-rot-point", outer.z) && pin_set("x-offset", inner.x - outer.x) &&
                  pin_set("y-offset", inner.y - outer.y) &&
                  pin_set("z-offset", inner.z - outer.z) && pin_set("tool-offset", tool);
    return set || refuse("a pin is missing from ", kind->name);
}

/* Words NAME=VALUE, with spaces between them. */
static bool pins_override(const char *words)
{
    while (*(words += strspn(words, " ")) != '\0') {
        const size_t length = strcspn(words, "= ");
        const char *number = words + length + (words[length] == '=');
        char name[64], *end;
        snprintf(name, sizeof name, "%.*s", (int)length, words);
        const double value = strtod(number, &end);
        if (words[length] != '=' || end == number || (*end != ' ' && *end != '\0') ||
            !isfinite(value) || !pin_set(name, value)) {
            return refuse("SINEBAR_LINUXCNC_PINS: expected PIN=NUMBER, with a pin of this module: ",
                          words);
        }
        words = end;
    }
    return true;
}

bool module_open(module *self, const sb_job *job)
{
    *self = (module){0};
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++) {
        self->kind = kind_describes(&KINDS[i], &job->machine) ? &KINDS[i] : self->kind;
    }
    if (self->kind == NULL) {
        return refuse("no module describes this machine; ",
                      "start from linuxcnc-xyzac, linuxcnc-xyzbc or linuxcnc-5axis");
    }
    const char *words = getenv("SINEBAR_LINUXCNC_PINS");
    if (module_start(self) && pins_derive(self->kind, job) &&
        (words == NULL || pins_override(words))) {
        return true;
    }
    module_close(self);
    return false;
}

void module_close(module *self)
{
    if (self->library != NULL) {
        dlclose(self->library);
    }
    *self = (module){0};
}
