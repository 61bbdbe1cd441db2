/* Each fault of a machine file is refused at its line, with its cause. */
#include <stdlib.h>
#include <string.h>

#include "tests/oracle/machine/rig.h"
#include "tests/support/tap.h"

#define TABLE_A "[A]\ncarries = part\ndirection = X\n"
#define TABLE_C "[C]\ncarries = part\ndirection = Z\n"
#define BLANKS "                                                  "
#define FIFTY "00000000000000000000000000000000000000000000000000"

static const struct {
    const char *text, *start;
} CASES[] = {
    {"", ": the joint X is missing"},
    {"base = table-ac\n", ":1: 'base' is in no section"},
    {"[machine]\nbase = table\n", ":2: base = table is not built in; use one of table-ac, "},
    {RIG_BASE "[spindle]\n", ":3: unknown section [spindle]"},
    {RIG_BASE "[]\n", ":3: unknown section []"},
    {RIG_BASE "[C']\n", ":3: unknown section [C']"},
    {RIG_BASE "[X" BLANKS "Y]\n", ":3: the heading is longer than 48 bytes"},
    {RIG_BASE "[C]\n[c]\n", ":4: [C] is given twice, first on line 3"},
    {RIG_BASE "[B]\n", ":3: the base has no joint B"},
    {RIG_BASE "[C] velocity = 1\n", ":3: cannot read '[C] velocity = 1'"},
    {RIG_BASE "[C][A]\n", ":3: cannot read"},
    {RIG_BASE "[C\n", ":3: cannot read"},
    {RIG_BASE "[C]\nvelocity 1\njerk = 1\n", ":4: cannot read 'velocity 1'"},
    {RIG_BASE "[C]\nvelocity = 1\n  000", ":5: cannot read '000'"},
    {RIG_BASE "[C]\nmin = 0." FIFTY FIFTY FIFTY FIFTY "\n", ":4: the line is longer than 197"},
    {RIG_BASE "[C]\n\x01\n", ":4: the control byte"},
    {RIG_BASE "[C]\nvelocty = 1\n", ":4: unknown key 'velocty' in [C]; use carries, "},
    {RIG_BASE "[C]\nmax velocity = 1\n", ":4: unknown key"},
    {RIG_BASE "[C]\n= 1\n", ":4: unknown key ''"},
    {RIG_BASE "[X]\npivot = 0, 0, 0\n", ":4: unknown key 'pivot' in [X]"},
    {RIG_BASE "velocity = 1\n", ":3: unknown key 'velocity' in [machine]"},
    {RIG_BASE "[C]\njerk = 1\nJERK = 1\n", ":5: jerk is given twice in [C], first on line 4"},
    {RIG_BASE "[C]\njerk = # later\n", ":4: jerk has no value"},
    {RIG_BASE "[C]\njerk = NaN\n", ":4: jerk = NaN needs a finite number"},
    {RIG_BASE "[C]\nmax = inf\n", ":4: max = inf needs a finite number"},
    {RIG_BASE "[C]\nmax = 1e999\n", ":4: max = 1e999 needs a finite number"},
    {RIG_BASE "[C]\njerk = 1,500\n", ":4: jerk = 1,500 needs a finite number"},
    {RIG_BASE "[C]\njerk = 1 500\n", ":4: jerk = 1 500 has a wrong unit"},
    {RIG_BASE "[C]\njerk = 1; min = 0\n", ":4: jerk = 1; min = 0 has a wrong unit"},
    {RIG_BASE "[C]\nvelocity = 1 mm/s\n", ":4: velocity = 1 mm/s has a wrong unit; use deg/s"},
    {RIG_BASE "[C]\nvelocity = 1 rad\n", ":4: velocity = 1 rad has a wrong unit"},
    {RIG_BASE "[X]\nvelocity = 1 rpm\n", ":4: velocity = 1 rpm has a wrong unit"},
    {RIG_BASE "[X]\njerk = 1 m/s^2\n", ":4: jerk = 1 m/s^2 has a wrong unit"},
    {RIG_BASE "[X]\nacceleration = 1 m/min/s\n", ":4: acceleration = 1 m/min/s has a wrong unit"},
    {RIG_BASE "[X]\nmax = 1 mm/s\n", ":4: max = 1 mm/s has a wrong unit"},
    {RIG_BASE "[X]\nvelocity = 0\n", ":4: velocity = 0 is not positive"},
    {RIG_BASE "[A]\nacceleration = -5\n", ":4: acceleration = -5 is not positive"},
    {RIG_BASE "rapid_feed = 0\n", ":3: rapid_feed = 0 is not positive"},
    {RIG_BASE "[X]\nresolution = 1e-12\n", ":4: resolution = 1e-12 is too small"},
    {RIG_BASE "tool_length = 1e10\n", ":3: tool_length = 1e10 is too large"},
    {RIG_BASE "[C]\nstart = 1e6\n", ":4: start = 1e6 is too large"},
    {RIG_BASE "[X]\nmin = 2\nmax = 1\n", ":4: min = 2 is above the max on line 5"},
    {RIG_BASE "offset = 1,5 2\n", ":3: offset = 1,5 2 is not three numbers"},
    {RIG_BASE "offset = 0, 0, 1,5\n", ":3: offset = 0, 0, 1,5 is not three numbers"},
    {RIG_BASE "offset = 0,,1\n", ":3: offset = 0,,1 needs a finite number"},
    {RIG_BASE "offset = 0 0 1 2\n", ":3: offset = 0 0 1 2 has a wrong unit"},
    {RIG_BASE "[X]\ncarries = both\n", ":4: carries = both is unknown"},
    {RIG_BASE "[X]\ndirection = Y\n", ":4: direction = Y is not along the joint's own axis"},
    {RIG_BASE "[A]\ndirection = 0, 0, 0\n", ":4: direction = 0, 0, 0 has no length"},
    {RIG_BASE "[A]\ndirection = up\n", ":4: direction = up is not three numbers"},
    {RIG_BASE "[A]\ncarries = tool\n", ":3: [A] has no direction"},
    {RIG_BASE "[C]\ndirection = -1, 0.016, 0\n", ":4: the axes of A and C are parallel"},
    {RIG_BASE "[C]\norder = inner\n", ":4: the inner joint C is along the spindle"},
    {RIG_BASE "[C]\norder = first\n", ":4: order = first is unknown"},
    {RIG_BASE "[A]\norder = outer\n[C]\norder = outer\n", ":6: order = outer cannot be, as the"},
    {RIG_BASE "[A]\nstart = 0\n", ":4: the start of A is midway between the two solutions"},
    {"[machine]\nbase = head-table\n[B]\norder = outer\n", ":4: order = outer cannot be, as a"},
    {"[X]\n[Z]\n" TABLE_A TABLE_C, ":8: the joint Y is missing"},
    {"[X]\n[Y]\n[Z]\n" TABLE_A TABLE_C, ":1: [X] does not say what it carries"},
    {RIG_SLIDES TABLE_A "order = outer\n", ":10: order = outer needs two rotary joints"},
    {"[machine]\nbase = xyz\n[A]\nmax = 5\n", ":3: the base has no joint A, only XYZ;"},
    {"[machine]\nbase = xyza\n[B]\nvelocity = 5\n", ":3: the base has no joint B, only XYZA;"},
    {RIG_BASE "[X]\njump = -1\n", ":4: jump = -1 is negative"},
    {RIG_BASE "[C]\njump = 1 mm/s\n", ":4: jump = 1 mm/s has a wrong unit; use deg/s"},
    {RIG_BASE "[X]\nwrapped = yes\n", ":4: unknown key 'wrapped' in [X]"},
    {RIG_BASE "[C]\nwrapped = 360\n", ":4: wrapped = 360 is unknown; use yes or no"},
    {RIG_BASE "[controller]\njump = 1\n",
     ":4: unknown key 'jump' in [controller]; use longest_pause or"},
    {RIG_BASE "[controller]\nlongest_pause = 1 mm\n",
     ":4: longest_pause = 1 mm has a wrong unit; use s,"},
    {RIG_BASE "[controller]\nrapid_overlap = -1\n", ":4: rapid_overlap = -1 is negative"},
    {RIG_SLIDES TABLE_A "[B]\n" TABLE_C, ":11: there are three rotary joints"},
    {RIG_SLIDES TABLE_A TABLE_C, ":10: the order of A and C is not given"},
};

static void names_test(void)
{
    machine loaded;
    problem error;
    bool listed = !machine_load(&loaded, "no-such-machine", &error);
    for (size_t i = 0; machine_builtin(i) != NULL; i++) {
        listed = listed && strstr(error.text, machine_builtin(i)) != NULL;
    }
    tap_ok(listed, "an unknown name gets the list of built-in machines");
    tap_ok(!machine_load(&loaded, ".", &error), "a folder is refused");
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        machine loaded;
        problem error;
        const bool read = rig_read(&loaded, CASES[i].text, strlen(CASES[i].text), &error);
        if (!tap_ok(!read && strstr(error.text, CASES[i].start) == error.text, "refused%s",
                    CASES[i].start)) {
            tap_note("got %s", read ? "a machine" : error.text);
        }
    }
    names_test();
    return tap_done();
}
