#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tests/reports/fixture.h"
#include "tests/support/random.h"
#include "tests/support/tap.h"

static json_t *fixture_parse(const fixture *made)
{
    char *text = fixture_render(made, report_json);
    json_t *root = text_is_tame(text) ? json_loads(text, JSON_REJECT_DUPLICATES, NULL) : NULL;
    free(text);
    if (root == NULL) {
        tap_bail("the output is not clean JSON");
    }
    return root;
}

/* `wanted` is JSON with single quotes. Integers and reals differ. */
static void value_expect(const json_t *got, const char *wanted, const char *description)
{
    char *text = memory_format("%s", wanted);
    for (char *quote = text; (quote = strchr(quote, '\'')) != NULL;) {
        *quote = '"';
    }
    json_t *value = json_loads(text, JSON_DECODE_ANY, NULL);
    tap_ok(json_equal(got, value), "%s", description);
    json_decref(value);
    free(text);
}

static json_t *figure_get(const json_t *root, const char *name)
{
    return json_object_get(json_object_get(root, "figures"), name);
}

static void test_shape(void)
{
    fixture made;
    fixture_init(&made);
    made.all.verdict = VERDICT_NONE;
    made.checks[1].verdict = VERDICT_FAIL;
    json_t *root = fixture_parse(&made);
    value_expect(json_object_get(root, "schema"), "1", "the schema is 1");
    value_expect(json_object_get(root, "verdict"), "'undecided'", "no verdict is undecided");
    value_expect(json_object_get(root, "inputs"),
                 "{'path':'part.csv','bits':128,'period':0.001,'offset':[0,0,140.8417]}",
                 "inputs keep their types");
    value_expect(figure_get(root, "path.ticks"),
                 "{'value':12345678,'unit':'1','basis':'every-tick','section':'conformance',"
                 "'meaning':'ticks, the first and the last "
                 "included','whose':'controller','worse':'neither'}",
                 "a count is an integer, with no place or reference");
    value_expect(json_array_get(json_object_get(root, "checks"), 1),
                 "{'name':'feed.min','verdict':'fail','limit':390,'side':'at-least',"
                 "'value':399.123456789,'unit':'mm/min','basis':'sampled','at':{'segment':0},"
                 "'section':'conformance'}",
                 "a check has its side, and the known parts of its place");
    json_decref(root);
}

static void test_table(void)
{
    const grid_column columns[] = {
        {"port", "port", NULL, 0, NULL},
        {"feed_max", "most feed", "mm/min", 7, &CATALOGUE[FIGURE_FEED_MAX]}};
    const grid_cell cells[] = {{"a", 0}, {NULL, 400}, {"b", 0}, {NULL, NAN}};
    fixture made;
    fixture_init(&made);
    made.all.table = (grid){"Ports", "", columns, 2, cells, 2};
    json_t *root = fixture_parse(&made);
    value_expect(json_object_get(root, "table"),
                 "{'units':{'feed_max':'mm/min'},'figures':{'feed_max':'feed.max'},'rows':["
                 "{'port':'a','feed_max':400,'figures':{'feed.max':{'value':400,'unit':'mm/min'}}},"
                 "{'port':'b','feed_max':null,'figures':{}}]}",
                 "a row gives the cells that were measured by their figures' names too");
    json_decref(root);
}

static void test_nonfinite(void)
{
    fixture made;
    fixture_init(&made);
    made.figures[1] = (figure){.def = &(const figure_def){"f", .unit = "mm", .worse = WORSE_LOWER},
                               .whose = WHOSE_REFERENCE,
                               .value = NAN,
                               .has_reference = true,
                               .reference = INFINITY,
                               .difference = -INFINITY,
                               .at = NOWHERE};
    made.inputs[3].vector.y = NAN;
    json_t *root = fixture_parse(&made);
    value_expect(figure_get(root, "f"),
                 "{'value':null,'value_nonfinite':'nan','reference':null,"
                 "'reference_nonfinite':'inf','difference':null,'difference_nonfinite':'-inf',"
                 "'unit':'mm','basis':'sampled','section':'conformance','whose':'reference','worse'"
                 ":'lower'}",
                 "NaN and infinity are null, with a sibling that says which");
    value_expect(json_object_get(json_object_get(root, "inputs"), "offset_nonfinite"),
                 "[null,'nan',null]", "so are the parts of a vector");
    json_decref(root);
}

static void test_round_trip(void)
{
    random_source source = random_start();
    fixture made;
    fixture_init(&made);
    bool exact = true;
    for (int i = 0; i < random_rounds(300); i++) {
        const double value =
            ldexp(random_between(&source, -1, 1), random_below(&source, 2000) - 1000);
        made.figures[0].value = value;
        json_t *root = fixture_parse(&made);
        exact &=
            json_number_value(json_object_get(figure_get(root, "error.tip"), "value")) == value;
        json_decref(root);
    }
    tap_ok(exact, "reals read back exactly");
}

static void test_hostile(void)
{
    fixture made;
    fixture_init(&made);
    fixture_make_hostile(&made);
    json_t *root = fixture_parse(&made);
    const char *subject = json_string_value(json_object_get(root, "subject"));
    tap_ok(subject != NULL && strncmp(subject, HOSTILE, strcspn(HOSTILE, "\xFF")) == 0 &&
               text_has(subject, "\xEF\xBF\xBD é\\"),
           "hostile text reads back, with bad UTF-8 replaced");
    tap_ok(subject != NULL && figure_get(root, subject) != NULL, "also as a key");
    json_decref(root);
}

int main(void)
{
    test_shape();
    test_table();
    test_nonfinite();
    test_round_trip();
    test_hostile();
    return tap_done();
}
