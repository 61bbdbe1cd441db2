/* The computer and the compiler that a timing depends on. */
#include <stdio.h>
#include <string.h>

#include "oracle/bench/bench.h"
#include "oracle/ports/ports.h"

/* Compilers sign an ELF file with a string in its .comment section. The start-up files add GCC's to
 * what clang built, so clang's wins. */
static const char *library_compiler(ledger *book, const char *name)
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
            found = ledger_text(book, "%s", text);
        }
    }
    fclose(file);
    return found;
}

static void text_record(ledger *book, const char *name, const char *label, const char *text)
{
    ledger_input(book,
                 (input){name, label, NULL, INPUT_TEXT, {.text = ledger_text(book, "%s", text)}});
}

platform_facts facts_record(ledger *book, subject *timed)
{
    const trial *on = &timed->on;
    const char *library = spec_library(on->order.spec);
    platform_facts facts = platform_describe();
    if (!subject_is_sound(timed) ||
        (trial_offers(on, OFFER_BENCH) && !on->port->platform(&facts, on->port_state))) {
        return facts;
    }
    text_record(book, "processor", "Processor", facts.processor);
    text_record(book, "governor", "Frequency governor", facts.governor);
    text_record(book, "compiler", "Compiler",
                library != NULL          ? library_compiler(book, library)
                : subject_is_full(timed) ? facts.compiler
                                         : "unknown");
    ledger_input(book, (input){"timer_resolution",
                               "Timer resolution",
                               "ns",
                               INPUT_INTEGER,
                               {.integer = facts.resolution_ns}});
    ledger_note(book, "Timed on %s; governor %s; timer resolution %lld ns.", facts.processor,
                facts.governor, (long long)facts.resolution_ns);
    return facts;
}
