#include "reports/diagnosis.h"

#include "oracle/results/words.h"

void diagnosis_write(FILE *stream, const diagnosis *told, diagnosis_writer *write)
{
    if (told->stage == NULL) {
        return;
    }
    const phrase first = place_phrase(told->first);
    const phrase worst = place_phrase(told->worst);
    const phrase good = place_phrase((place){told->last_good_tick, PLACE_UNKNOWN, PLACE_UNKNOWN});
    const struct {
        const char *label, *text;
        line_kind kind;
    } lines[] = {
        {"stage", told->stage, LINE_PROSE},   {"cause", told->cause, LINE_PROSE},
        {"last good", good.text, LINE_PROSE}, {"first", first.text, LINE_PROSE},
        {"worst", worst.text, LINE_PROSE},    {"replay", told->replay, LINE_COMMAND},
        {"cut", told->cut, LINE_PROSE},       {"replay cut", told->cut_replay, LINE_COMMAND},
    };
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        if (lines[i].text != NULL && lines[i].text[0] != '\0') {
            write(stream, lines[i].label, lines[i].text, lines[i].kind);
        }
    }
}
