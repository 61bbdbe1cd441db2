/* The computer and the compiler that a timing depends on. */
#include <stdio.h>
#include <string.h>

#include "oracle/run/bench/bench.h"

/* Compilers sign an ELF file with a string in its .comment section. The start-up files add GCC's to
 * what clang built, so clang's wins. */
static const char *library_compiler(results *report, const char *name)
{
    const char *found = "unknown";
    char text[PLATFORM_TEXT];
    size_t length = 0;
    FILE *file = fopen(name, "rb");
    if (file == NULL) {
        return found;
    }
    for (int c; (c = getc(file)) != EOF;) {
        if (c >= ' ' && c <= '~') {
            text[length] = (char)c;
            length += length + 1 < sizeof text;
            continue;
        }
        text[length] = '\0';
        length = 0;
        if (strstr(text, "clang version ") != NULL ||
            (strncmp(text, "GCC: ", strlen("GCC: ")) == 0 && strstr(found, "clang") == NULL)) {
            found = results_text(report, "%s", text);
        }
    }
    fclose(file);
    return found;
}

platform_facts platform_record(results *report, bench_port *timed)
{
    const trial *on = &timed->on;
    const char *library =
        controller_is(&on->order.port, NAMES_FILE) ? on->order.port.argument : NULL;
    platform_facts facts = platform_describe();
    if (!bench_port_is_sound(timed) ||
        (trial_offers(on, OFFER_BENCH) && !timed->timing->platform(&facts, on->port_state))) {
        return facts;
    }
    results_text_input(report, "processor", "Processor", facts.processor);
    results_text_input(report, "governor", "Frequency governor", facts.governor);
    results_text_input(report, "compiler", "Compiler",
                       library != NULL              ? library_compiler(report, library)
                       : bench_port_has_laps(timed) ? facts.compiler
                                                    : "unknown");
    results_input(report, (input){"timer_resolution",
                                  "Timer resolution",
                                  "ns",
                                  INPUT_INTEGER,
                                  {.integer = facts.resolution_ns}});
    results_note(report, "Timed on %s; governor %s; timer resolution %lld ns.", facts.processor,
                 facts.governor, (long long)facts.resolution_ns);
    return facts;
}
