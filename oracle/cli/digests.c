/* The hashes of what results depend on. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "oracle/base/buffer.h"
#include "oracle/base/guard.h"
#include "oracle/base/split.h"
#include "oracle/cli/commands.h"
#include "oracle/controllers/ports/ports.h"
#include "reports/folder/manifest.h"

static const char *file_digest(results *report, const char *file)
{
    char digest[DIGEST_DIGITS + 1];
    struct stat about;
    const bool regular = stat(file, &about) == 0 && S_ISREG(about.st_mode);
    return regular && digest_file(digest, file) ? results_text(report, "%s", digest) : "";
}

/* In "python3 port.py" that is the script. */
static const char *last_file_digest(results *report, const char *command_line)
{
    const char *digest = "";
    char **words = words_split(command_line, 0);
    for (char **next = words; next != NULL && *next != NULL; next++) {
        const char *found = file_digest(report, *next);
        digest = found[0] != '\0' ? found : digest;
    }
    free(words);
    return digest;
}

const char *port_digest(results *report, const char *spec, bool certified)
{
    if (spec_command(spec) != NULL) {
        return last_file_digest(report, spec_command(spec));
    }
    if (spec_file(spec) != NULL) {
        return file_digest(report, spec_file(spec));
    }
    return certified ? file_digest(report, OWN_PROGRAM) : "";
}

const char *machine_digest(results *report, const machine *tool, bool certified)
{
    if (tool->sha256[0] != '\0' || !certified) {
        return tool->sha256;
    }
    buffer text;
    manifest list = {0};
    wire_stream lines = {.file = buffer_open(&text)};
    wire_job_put(&lines, &(sb_job){.machine = tool->geometry});
    buffer_close(&text);
    manifest_add(&list, "machine", text.bytes, text.size);
    const char *digest = results_text(report, "%s", list.entries->digest);
    manifest_clear(&list);
    free(text.bytes);
    return digest;
}
