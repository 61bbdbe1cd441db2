#include "oracle/controllers/controller.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/split.h"

controller controller_find(const controller_type *const *kinds, const char *spec)
{
    for (; *kinds != NULL; kinds++) {
        const controller_type *type = *kinds;
        const size_t length = strlen(type->scheme);
        const bool prefix = type->scheme[length - 1] == ':';
        if (type->accepts != NULL ? type->accepts(spec)
                                  : strncmp(spec, type->scheme, length + !prefix) == 0) {
            return (controller){type, spec, prefix ? spec + length : spec};
        }
    }
    return (controller){NULL, spec, spec};
}

/* In "python3 port.py" the last file is the script. */
const char *controller_digest(results *report, const controller *one)
{
    char digest[SHA256_TEXT_SIZE] = "";
    char **words = controller_is(one, NAMES_COMMAND) ? words_split(one->argument, 0) : NULL;
    for (char **word = words; word != NULL && *word != NULL; word++) {
        digest_file(digest, *word);
    }
    if (controller_is(one, NAMES_FILE)) {
        digest_file(digest, one->argument);
    }
    free(words);
    return results_text(report, "%s", digest);
}
