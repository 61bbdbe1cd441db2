/* The LinuxCNC machines against the joints that LinuxCNC's own modules give. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "oracle/base/number.h"
#include "oracle/base/text.h"
#include "oracle/base/vector.h"
#include "tests/oracle/machine/rig.h"
#include "tests/support/tap.h"

enum {
    COLUMNS = 11 /* tip, axis, X, Y, Z, inner, outer */
};

/* A thousand times the rounding error of either program, and far below any encoder's count. */
static const double TOLERANCE = 1e-9;

static const struct {
    const char *file, *name, *text;
} CASES[] = {
    {"ik-xyzac.csv", "linuxcnc-xyzac", NULL},
    {"ik-xyzbc.csv", "linuxcnc-xyzbc", NULL},
    {"ik-5axis.csv", "linuxcnc-5axis", NULL},
    {"ik-xyzac-offsets.csv", NULL,
     "[machine]\nbase = linuxcnc-xyzac\n[C]\npivot = 3, -7, 11\n[A]\npivot = 3, 13, 56\n"},
    {"ik-xyzbc-offsets.csv", NULL,
     "[machine]\nbase = linuxcnc-xyzbc\n[C]\npivot = 3, -7, 11\n[B]\npivot = -17, -7, 31\n"},
};

static void row_compare(rig_gaps *gaps, const machine *loaded, const char *row)
{
    double v[COLUMNS];
    for (int i = 0; i < COLUMNS; i++) {
        const size_t length = strcspn(row, ",");
        char *cell = memory_format("%.*s", (int)length, row);
        if (!number_parse(&v[i], cell)) {
            tap_bail("a row of LinuxCNC's values is damaged");
        }
        free(cell);
        row += length + (row[length] == ',');
    }
    const sb_pose pose = {{v[0], v[1], v[2]}, {v[3], v[4], v[5]}};
    const sb_joints joints = {
        {v[6], v[7], v[8], v[9] / DEGREES_PER_RADIAN, v[10] / DEGREES_PER_RADIAN}};
    rig_compare(gaps, loaded, &pose, &joints);
}

static void file_test(const machine *loaded, const char *file, const char *title)
{
    problem error;
    text_file *input = text_open(file, &error);
    text_line line;
    if (input == NULL || text_next(&line, input, &error) != TEXT_LINE) {
        tap_bail("cannot read LinuxCNC's values");
    }
    const char *letters = loaded->geometry.letters;
    char *header = memory_format("x,y,z,i,j,k,X,Y,Z,%c,%c", letters[SB_INNER], letters[SB_OUTER]);
    const bool same_joints = strcmp(line.text, header) == 0;
    rig_gaps gaps = {0};
    text_status status;
    int rows = 0;
    for (; (status = text_next(&line, input, &error)) == TEXT_LINE; rows++) {
        row_compare(&gaps, loaded, line.text);
    }
    tap_ok(same_joints && status == TEXT_END && rows > 0, "%s has %d rows of %s", title, rows,
           letters);
    rig_judge(&gaps, TOLERANCE, title);
    free(header);
    text_close(input);
}

int main(void)
{
    char *folder = rig_source_path("../shared/linuxcnc");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const machine loaded =
            CASES[i].name != NULL ? rig_from_name(CASES[i].name) : rig_from_text(CASES[i].text);
        char *file = memory_format("%s/%s", folder, CASES[i].file);
        if (access(file, F_OK) == 0) {
            file_test(&loaded, file, CASES[i].file);
        } else {
            char *reason = memory_format("%s is absent", file);
            tap_skip(reason);
            free(reason);
        }
        free(file);
    }
    free(folder);
    return tap_done();
}
