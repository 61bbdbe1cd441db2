/* Faults that change the program's words before they are interpreted. */
#include <string.h>

#include "tests/controller/fatal.h"
#include "tests/controller/faults/fault.h"

/* The word with this letter, which is added if the block has none. */
static word *word_of(block *words, char letter)
{
    for (int i = 0; i < words->count; i++) {
        if (words->words[i].letter == letter) {
            return &words->words[i];
        }
    }
    if (words->count == BLOCK_WORDS) {
        fatal("line %d has too many words", words->line);
    }
    words->words[words->count] = (word){letter, 0};
    return &words->words[words->count++];
}

/* Make a label of the last such code up to this block. */
static void ignore_code(const block_list *blocks, const block *last, char letter, double code)
{
    for (size_t i = (size_t)last->line; i-- > 0;) {
        for (int k = 0; k < blocks->items[i].count; k++) {
            word *found = &blocks->items[i].words[k];

            if (found->letter == letter && found->value == code) {
                found->letter = 'N';
                return;
            }
        }
    }
}

static void misread_modes(const block_list *blocks, const block *at, fault_id id)
{
    static const struct {
        fault_id id;
        char letter;
        double code;
    } ignored[] = {{FAULT_IGNORES_INCHES, 'G', 20},  {FAULT_KEEPS_INCHES, 'G', 21},
                   {FAULT_IGNORES_G91, 'G', 91},     {FAULT_KEEPS_G91, 'G', 90},
                   {FAULT_ARC_PLANE, 'G', 18},       {FAULT_HELIX_TURNS, 'P', 2},
                   {FAULT_STALE_TOLERANCE, 'G', 64}, {FAULT_STALE_SPINDLE, 'S', 500},
                   {FAULT_KEEPS_G95, 'G', 94},       {FAULT_IGNORES_G9, 'G', 9},
                   {FAULT_IGNORES_G61_1, 'G', 61.1}};

    for (size_t i = 0; i < sizeof ignored / sizeof *ignored; i++) {
        if (ignored[i].id == id) {
            ignore_code(blocks, at, ignored[i].letter, ignored[i].code);
        }
    }
}

static void misread_numbers(block *at, fault_id id)
{
    static const struct {
        fault_id id;
        char letter;
        double factor;
    } scaled[] = {{FAULT_LOSES_SIGN, 'Z', -1},        {FAULT_FORGETS_WORD, 'X', 0},
                  {FAULT_ARC_LONG_WAY, 'R', -1},      {FAULT_TENFOLD_FEED, 'F', 10},
                  {FAULT_FEED_IN_MM, 'F', 1 / 25.4},  {FAULT_INVERSE_SECONDS, 'F', 60},
                  {FAULT_ROTARY_INCHES, 'F', 25.4},   {FAULT_SHORT_DWELL, 'P', 0.8},
                  {FAULT_DWELL_IN_MS, 'P', 0.001},    {FAULT_LONG_DWELL, 'P', 10},
                  {FAULT_HOLE_WITHOUT_DWELL, 'P', 0}, {FAULT_LAST_RAPID_PLUNGES, 'Z', -1}};

    for (size_t i = 0; i < sizeof scaled / sizeof *scaled; i++) {
        if (scaled[i].id == id) {
            word_of(at, scaled[i].letter)->value *= scaled[i].factor;
        }
    }
}

void fault_in_reading(block_list *blocks, const fault *wrong)
{
    if ((size_t)wrong->line >= blocks->count) {
        fatal("%s needs a block after line %d", wrong->name, wrong->line);
    }
    block *at = &blocks->items[wrong->line - 1];
    const block written = *at;

    misread_modes(blocks, at, wrong->id);
    misread_numbers(at, wrong->id);
    switch (wrong->id) {
    case FAULT_LOSES_DECIMALS:
        for (int i = 0; i < at->count; i++) {
            at->words[i].value = trunc(at->words[i].value);
        }
        break;
    case FAULT_SWAPS_ROTARY_WORDS:
        word_of(at, 'A')->value = block_value(&written, 'C', 0);
        word_of(at, 'C')->value = block_value(&written, 'A', 0);
        break;
    case FAULT_DROPS_BLOCK:
    case FAULT_MISSES_HOLE:
    case FAULT_NO_LAST_RAPID:
        at->count = 0;
        break;
    case FAULT_REPEATS_BLOCK:
    case FAULT_DRILLS_TWICE:
        blocks->items = grow(blocks->items, blocks->count, sizeof written);
        at = &blocks->items[wrong->line - 1];
        memmove(at + 1, at, (++blocks->count - (size_t)wrong->line) * sizeof written);
        break;
    case FAULT_SWAPS_BLOCKS:
        at[0] = at[1];
        at[1] = written;
        break;
    case FAULT_ARC_DIRECTION:
        word_of(at, 'G')->value = 2;
        break;
    case FAULT_HOLE_WITHOUT_PECKS:
        word_of(at, 'G')->value = 81;
        break;
    default:
        break;
    }
}
