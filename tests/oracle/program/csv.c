#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/oracle/program/sample.h"
#include "tests/support/random.h"
#include "tests/support/tap.h"

typedef struct {
    sb_pose pose;
    double feed;
    bool rapid;
    long line;
} row;

/* A file of two cutter locations, the second of them, and the start of one note, if it has any. */
typedef struct {
    const char *name;
    const char *text;
    row last;
    const char *note;
} reading;

#define PLAIN(line)                                                                                \
    {                                                                                              \
        {{4.5, -5, 6}, {0, 0, 1}}, 0, false, line                                                  \
    }
#define TILTED(line)                                                                               \
    {                                                                                              \
        {{4.5, -5, 6}, {0, 0.6, 0.8}}, 0, false, line                                              \
    }

static const reading READINGS[] = {
    {"tips alone", "x,y,z\n1,2,3\n4.5,-5,6", PLAIN(3), NULL},
    {"axes", "x,y,z,i,j,k\n1,2,3,0,0,1\n4.5,-5,6,0,.6,.8\n", TILTED(3), NULL},
    {"any order and case", "K;j;I;Z;y;X\n1;0;0;3;2;1\n.8;.6;0;6;-5;4.5\n", TILTED(3), NULL},
    {"aliases", "Tip X,pos_y,ZPos,axis_x,Tool J,k [-]\n1,2,3,0,0,1\n4.5,-5,6,0,.6,.8", TILTED(3),
     NULL},
    {"tabs", "x\ty\tz\t\n1\t2\t3\t\n4.5\t-5\t6\n", PLAIN(3), NULL},
    {"spaces", " X (mm)  Y (mm)\tZ [mm]\n 1  2  3 \n4.5 -5 6\n", PLAIN(3), NULL},
    {"quotes", "\"x\", \"y\" ,\"z\"\n1,2,3\n\" 4.5\",\"\u22125\",6\u00A0\n", PLAIN(3), NULL},
    {"a declared separator", "sep=|\nx|y|z\n1|2|3\n4.5|-5|6\n", PLAIN(4), NULL},
    {"blank rows", "\n,,\nx,y,z,\n1,2,3,\n \n\"\",,\n4.5,-5,6,,\n,,\n", PLAIN(7), NULL},
    {"decimal commas", "x;y;z\n1,234;2;3\n4,5;-5;6\n", PLAIN(3), "Commas in numbers"},
    {"quoted decimal commas", "x,y,z\n1,2,3\n\"4,5\",-5,6\n", PLAIN(3), "Commas in numbers"},
    {"decimal commas between spaces", "1,5 2,5 3,5\n4,5 -5 6\n", PLAIN(2), "Commas in numbers"},
    {"points that might group", "x;y;z\n1;2;3\n4.500;-5;6\n", PLAIN(3), "The points in"},
    {"signs as accountants write them", "x,y,z\n(1),2,3\n4.5,5-,6\n", PLAIN(3), "Some cells"},
    {"full width, and units in cells", "x,y,z\n1,2,3\n\uFF14\uFF0E\uFF15,-5 mm,6mm\n", PLAIN(3),
     "Some cells"},
    {"thousands",
     "x;y;z;feed\n0,5;2;3;\n1.234,5;-1\u00A0000;2'000'000;5.000\n",
     {{{1234.5, -1000, 2e6}, {0, 0, 1}}, 5000, false, 3},
     "Some cells"},
    {"no header", "1, 2, 3\n4.5, -5, 6\n", PLAIN(2), "There is no header"},
    {"no header, with axes", "1 2 3 0 0 1\n4.5 -5 6 0 .6 .8\n", TILTED(2), "There is no header"},
    {"a title and no header", "Part 7\n1,2,3\n4.5,-5,6\n", PLAIN(3), "Line 1, 'Part 7', was"},
    {"titles", "Fr\xE4ser 1/2 inch\nD,12,5\nx,y,z\n1,2,3\n4.5,-5,6", PLAIN(5),
     "Line 1, 'Fr\\xE4ser"},
    {"a title in mm", "All are in mm\nx,y,z\n1,2,3\n4.5,-5,6", PLAIN(4), "Line 1"},
    {"comments", "x,y,z\n1,2,3\n#7,8,9\n// b\n4.5,-5,6\n", PLAIN(5),
     "Comment lines among the rows were skipped: 2, from line 3."},
    {"a commented header", "# z y x\n3,2,1\n6,-5,4.5\n", PLAIN(3), "The comment on line 1"},
    {"a labelled one", "# columns: z, y, x\n3 2 1\n6 -5 4.5\n", PLAIN(3), "The comment on line 1"},
    {"a header below a comment", "# z,y,x\nx,y,z\n1,2,3\n4.5,-5,6\n", PLAIN(4), "Line 1"},
    {"extra columns", ",x,y,z,x_error,note\n0,1,2,3,9,\"a,\"\"b\"\n1,4.5,-5,6,9,\n", PLAIN(3),
     "Column 6, 'note', was ignored."},
    {"angles beside axes", "x,y,z,i,j,k,A\n1,2,3,0,0,1,0\n4.5,-5,6,0,.6,.8,37", TILTED(3),
     "Column 7"},
    {"inches, rounded once",
     "x [in],y_inch,Z in inches,F (ipm)\n0,0,0,1\n1.1,0.3,-3,10\n",
     {{{27.94, 7.62, -76.2}, {0, 0, 1}}, 254, false, 3},
     "Column x was converted"},
    {"a row of units",
     "x,y,z,feed\nm,cm,mm,mm/s\n0,0,0,1\n.0045,-.5,6,2\n",
     {{{4.5, -5, 6}, {0, 0, 1}}, 120, false, 4},
     "Column feed was converted"},
    {"an empty feed",
     "x,y,z,Feed rate,Rapid\n1,2,3,250,no\n4,5,6,,TRUE\n",
     {{{4, 5, 6}, {0, 0, 1}}, 250, true, 3},
     NULL},
    {"no feed yet", "x,y,z,feed,rapid\n1,2,3,,1\n4.5,-5,6,,\n", PLAIN(3), NULL},
    {"an axis stays as read",
     "x,y,z,i,j,k\n1,2,3,0,0,1\n1,2,3,0,3,4\n",
     {{{1, 2, 3}, {0, 3, 4}}, 0, false, 3},
     "Not all tool axes have length 1 (first on line 3)"},
    {"a quaternion",
     "x,y,z,qx,qy,qz,qw\n1,2,3,0,0,0,1\n1,2,3,2,3,5,1\n",
     {{{1, 2, 3}, {26, 26, 13}}, 0, false, 3},
     "Not all"},
    {"a quarter turn about X",
     "x,y,z,qw,qx,qy,qz\n1,2,3,1,0,0,0\n1,2,3,1,1,0,0\n",
     {{{1, 2, 3}, {0, -2, 0}}, 0, false, 3},
     "Not all"},
};

static bool location_equals(const location *a, const row *b)
{
    return pose_equals(&a->pose, &b->pose) && a->feed == b->feed && a->rapid == b->rapid &&
           a->line == b->line;
}

static bool notes_match(const toolpath *path, const char *start)
{
    for (size_t i = 0; start != NULL && i < path->note_count; i++) {
        if (strncmp(path->notes[i], start, strlen(start)) == 0) {
            return true;
        }
    }
    return start == NULL && path->note_count == 0;
}

static void test_reading(const reading *want)
{
    toolpath path;
    problem error;
    const bool read = sample_read(&path, want->text, strlen(want->text), &error);
    if (!tap_ok(read && path.count == 2 && location_equals(&path.locations[1], &want->last) &&
                    notes_match(&path, want->note),
                "%s", want->name)) {
        tap_note("%s", read ? "the values or the notes differ" : error.text);
    }
    toolpath_clear(&path);
}

static double number_random(random_source *source)
{
    return ldexp(random_between(source, -1, 1), random_below(source, 70) - 40);
}

static sb_vec3 vector_random(random_source *source)
{
    const double x = number_random(source);
    const double y = number_random(source);
    return (sb_vec3){x, y, number_random(source)};
}

static void test_round_trip(void)
{
    random_source source = random_start();
    const size_t count = (size_t)random_rounds(2000);
    row *want = memory_alloc(count, sizeof *want);
    char *text = memory_alloc(count + 1, 200);
    char *end = text + sprintf(text, "x,y,z,i,j,k,feed,rapid\n");
    for (size_t i = 0; i < count; i++) {
        const sb_vec3 p = vector_random(&source);
        const sb_vec3 q = vector_random(&source);
        want[i] = (row){{p, q}, random_between(&source, 1, 9000), i % 3 == 0, (long)i + 2};
        end += sprintf(end, "%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%d\n", p.x, p.y, p.z, q.x,
                       q.y, q.z, want[i].feed, want[i].rapid);
    }
    toolpath path;
    problem error;
    bool same = sample_read(&path, text, strlen(text), &error) && path.count == count;
    for (size_t i = 0; same && i < count; i++) {
        same = location_equals(&path.locations[i], &want[i]);
    }
    tap_ok(same, "printed cutter locations read back exactly");
    toolpath_clear(&path);
    free(text);
    free(want);
}

static void test_dataset(const char *name, size_t count, sb_pose first)
{
    const char *source = getenv("SINEBAR_SOURCE");
    char *file = memory_format("%s/datasets/%s", source != NULL ? source : ".", name);
    toolpath path;
    problem error;
    tap_ok(toolpath_read(&path, file, sample_settings(), &error) && path.count == count &&
               path.file == file && path.note_count == 0 &&
               pose_equals(&path.locations[0].pose, &first),
           "%s", name);
    toolpath_clear(&path);
    free(file);
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(READINGS); i++) {
        test_reading(&READINGS[i]);
    }
    test_round_trip();
    test_dataset("five-points.csv", 5, (sb_pose){{0, 0, 0}, {0, 0, 1}});
    test_dataset("ballnose.csv", 85,
                 (sb_pose){{988.073, 987.783, 103.169}, {0.703165, 0.703165, 0.10544}});
    test_dataset("side-milling.csv", 25,
                 (sb_pose){{113.560775, 7.735266, -2.209314}, {-0.107258, 0.624902, 0.7733}});
    return tap_done();
}
