/* A text is G-code if it has a move, and more blocks than other lines. */
#include <stdlib.h>
#include <string.h>

#include "oracle/program/gcode/block.h"
#include "oracle/program/gcode/gcode.h"

bool gcode_recognise(const char *head)
{
    char *const copy = memory_format("%s", head);
    char *rest = NULL;
    long lead = 0;
    bool has_motion = false;
    bool has_move = false;
    for (const char *text = strtok_r(copy, "\r\n", &rest); text != NULL;
         text = strtok_r(NULL, "\r\n", &rest)) {
        gcode_block block;
        problem ignored;
        const bool is_block = gcode_block_parse(&block, &(text_line){text, 0}, NULL, &ignored);
        /* A block that is refused for a later word still starts as G-code does. */
        const bool has_axis = gcode_has_any(&block, "XYZ");
        has_motion = has_motion || block.codes[MODE_MOTION] != CODE_NONE;
        has_move = has_move || (has_motion && has_axis);
        lead += is_block ? block.words > 0 : has_motion && has_axis ? 0 : -1;
    }
    free(copy);
    return has_move && lead > 0;
}
