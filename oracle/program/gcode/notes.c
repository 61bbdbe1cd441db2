/* What the reader skipped or assumed: counted as it goes, and told at the end. */
#include <stdlib.h>

#include "oracle/program/gcode/control.h"

static const struct {
    const char *sentence, *counted;
} NOTES[GCODE_EVENTS] = {
    [EVENT_HOLE] =
        {"A spline takes drilling cycles as rapids; only a recording is held to their holes",
         "hole"},
    [EVENT_COMPENSATION] = {"Cutter compensation was not checked; the path is as written", "move"},
    [EVENT_FIRST_CUT] = {"The first move is a cut from an unknown place; the path starts where it, "
                         "or its first chord, ends",
                         "move"},
    [EVENT_NO_FEED] = {"Some cuts come before any F", "move"},
    [EVENT_WORK_OFFSET] = {"Work offsets are in the machine; --offset stands for them", "block"},
    [EVENT_WORK_CHANGE] = {"The work offset changes in mid-program, but all moves were placed at "
                           "the one --offset; check the program at each",
                           "change"},
    [EVENT_TOOL_LENGTH] = {"Tool length offsets are in the machine; --tool-length stands for them",
                           "block"},
    [EVENT_SET_DATA] = {"Offsets set by G10 were not applied; give --offset and --tool-length",
                        "block"},
    [EVENT_SHIFT] = {"Shifts of the origin by G52 or G92 were applied", "block"},
    [EVENT_DECLARED_POSITION] = {"G92 at an unknown position was taken to set the work offset, for "
                                 "which --offset stands",
                                 "word"},
    [EVENT_MACHINE_MOVE] = {"G53 was measured from the zero of the machine's model, which may not "
                            "be the real machine's",
                            "move"},
    [EVENT_HOME] = {"Returns by G28 or G30 were not checked; X, Y and Z stay at the intermediate "
                    "point until they are programmed again, and rotary joints go to 0",
                    "block"},
    [EVENT_LOST_CUT] = {"Cuts from an unknown position were taken as rapids, and were not checked",
                        "move"},
    [EVENT_LONG_TURN] = {"Some cuts turn a rotary joint by more than 180 degrees, as written; a "
                         "controller that wraps angles would go the short way",
                         "move"},
    [EVENT_INFERRED_ANGLES] = {"Where joints follow a tool vector, they start from the nearest "
                               "angles that give it, which may not be the controller's",
                               "move"},
    [EVENT_ORIENTATION] = {"ORIWKS, ORIAXES and ORIVECT were not followed; rotary words turn "
                           "evenly, and tool vectors along great circles",
                           "block"},
    [EVENT_OPTIONAL] = {"Blocks that start with / were run, as with block delete off", "block"},
    [EVENT_AFTER_END] = {"Text after the program's end was not read", "line"},
};

void gcode_count(gcode_control *control, gcode_event event)
{
    event_add(&control->events[event], control->line);
}

void gcode_skip(gcode_control *control, word first, int count)
{
    if (count > 0 && control->events[EVENT_SKIPPED_WORD].count == 0) {
        char *text = memory_format("%.*s", (int)first.length, first.start);
        control->first_skipped = excerpt_of(text);
        free(text);
    }
    for (int i = 0; i < count; i++) {
        gcode_count(control, EVENT_SKIPPED_WORD);
    }
}

void gcode_skip_letters(gcode_control *control, gcode_block *block, const char *letters)
{
    for (; *letters != '\0'; letters++) {
        const char letter[] = {*letters, '\0'};
        gcode_skip(control, word_whole(letter), gcode_discard(block, letter));
    }
}

static void coordinates_note(const gcode_control *control)
{
    const event_count *events = control->events;
    const coordinates_kind forced = control->out->settings->coordinates;
    if (forced != COORDINATES_AUTO) {
        builder_note(control->out,
                     "X, Y and Z were read as %s coordinates, as --coordinates asks%s.",
                     forced == COORDINATES_TIP ? "tip" : "joint",
                     events[EVENT_SWITCH].count > 0 ? ", whatever the program's switches say" : "");
    } else if (!control->has_switches && control->out->settings->absent != JOINTS_ROTARY) {
        const bool is_tip = control->coordinates == COORDINATES_TIP;
        control->out->program->guess =
            is_tip ? "that X, Y and Z are the tip's" : "that X, Y and Z are the joints'";
        builder_note(control->out,
                     "X, Y and Z were assumed to be %s coordinates, since the program has no "
                     "switch such as G43.4 or M428; if they are not, give --coordinates %s.",
                     is_tip ? "tip" : "joint", is_tip ? "joints" : "tip");
    } else if (control->has_switches) {
        builder_note(control->out,
                     "X, Y and Z were read as tip coordinates for %ld locations and as joint "
                     "coordinates for %ld, by the program's own switches (first on line %ld); "
                     "--coordinates overrides them.",
                     events[EVENT_TIP_MOVE].count, events[EVENT_JOINT_MOVE].count,
                     events[EVENT_SWITCH].first_line);
    }
}

void gcode_notes_write(const gcode_control *control)
{
    builder *out = control->out;
    coordinates_note(control);
    const sb_setup *setup = &out->settings->setup;
    if (control->events[EVENT_JOINT_MOVE].count > 0 &&
        (setup->tool_length != 0 || setup->offset.x != 0 || setup->offset.y != 0 ||
         setup->offset.z != 0)) {
        builder_note(out, "In joint coordinates, --offset was added only once the program named a "
                          "work offset, and --tool-length only under G43.");
    }
    if (control->assumed[0] != '\0') {
        builder_note(out, "Positions not yet programmed were taken as 0 (%s on line %ld).",
                     control->assumed, control->assumed_line);
    }
    for (int event = 0; event < GCODE_EVENTS; event++) {
        if (NOTES[event].sentence != NULL) {
            builder_note_event(out, &control->events[event], NOTES[event].sentence,
                               NOTES[event].counted);
        }
    }
    char *skipped = memory_format("Words that do not move the tool, such as %s, were skipped",
                                  control->first_skipped.text);
    builder_note_event(out, &control->events[EVENT_SKIPPED_WORD], skipped, "word");
    free(skipped);
    if (!control->ended) {
        builder_note(out, "The program has no M2, M30 or closing %%, so it may be cut short.");
    }
}
