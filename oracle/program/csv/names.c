#include "oracle/program/csv/names.h"

#include <string.h>

#include "oracle/base/ascii.h"
#include "oracle/base/memory.h"

enum {
    JOINED_SIZE = 32 /* more than the longest alias */
};

/* Names made of a letter and the words around it. The letters take the roles from `first` on. */
typedef struct {
    const char *before;
    const char *letters;
    const char *after;
    column_role first;
} name_pattern;

static const name_pattern PATTERNS[] = {
    {"|p|pos|position|point|tip|tooltip|tcp|cl|coord|coordinate|poseposition", "xyz", "", ROLE_X},
    {"", "xyz", "pos|position|tip|coord|coordinate|axis", ROLE_X},
    {"|axis|toolaxis|tool|dir|direction|vec|vector|toolvector", "ijk", "", ROLE_I},
    {"", "ijk", "axis|dir|vec|vector", ROLE_I},
    {"axis|toolaxis|tooldir|toolvector|dir|direction", "xyz", "", ROLE_I},
    {"q|quat|quaternion|orientation|poseorientation", "wxyz", "", ROLE_QW},
    {"", "wxyz", "quat|quaternion", ROLE_QW},
    {"q|quat|quaternion", "ijk", "", ROLE_QX},
};

static const struct {
    const char *names;
    column_role role;
} ALIASES[] = {
    {"f|feed|feedrate|fedrat|feedspeed|vorschub", ROLE_FEED},
    {"rapid|israpid|rapidmove|g0|g00", ROLE_RAPID},
    {"qr|qs|qreal|qscalar|quatreal|quatscalar", ROLE_QW},
    {"unit|units", ROLE_UNIT},
};

static column_role pattern_role(const name_pattern *pattern, word name)
{
    for (size_t i = 0; i < name.length; i++) {
        const char *letter = strchr(pattern->letters, ascii_lower(name.start[i]));
        if (letter != NULL && word_is((word){name.start, i}, pattern->before) &&
            word_is((word){name.start + i + 1, name.length - i - 1}, pattern->after)) {
            return (column_role)(pattern->first + (letter - pattern->letters));
        }
    }
    return ROLE_NONE;
}

static column_role joined_role(word name)
{
    column_role role = ROLE_NONE;
    for (size_t i = 0; i < COUNT_OF(PATTERNS) && role == ROLE_NONE; i++) {
        role = pattern_role(&PATTERNS[i], name);
    }
    for (size_t i = 0; i < COUNT_OF(ALIASES) && role == ROLE_NONE; i++) {
        role = word_is(name, ALIASES[i].names) ? ALIASES[i].role : ROLE_NONE;
    }
    return role;
}

/* "x_mm" and "x (furlong)" name x, with a unit; "x_error" is another column. */
static bool rest_is_unit(const char *rest, column_role role)
{
    number_scale scale;
    rest += strspn(rest, " _");
    return *rest == '\0' || strchr("([{/\"'", *rest) != NULL ||
           unit_parse(&scale, rest, role_quantity(role));
}

/* The words are joined one by one, so that "Tip X", "tip_x" and "TipX" are the same name. */
column_role name_role(const char **unit, const char *name)
{
    char joined[JOINED_SIZE];
    size_t length = 0;
    const char *rest = name;
    if (*name == '-') {
        return ROLE_NONE;
    }
    for (word next; word_next(&next, &rest) && length + next.length <= sizeof joined;) {
        memcpy(joined + length, next.start, next.length);
        length += next.length;
        const column_role role = joined_role((word){joined, length});
        const char *const after = rest + strspn(rest, " :");
        if (role != ROLE_NONE && rest_is_unit(after, role)) {
            *unit = after;
            return role;
        }
    }
    return ROLE_NONE;
}

static bool name_contains(const char *name, const char *const *parts, size_t count)
{
    for (; *name != '\0'; name++) {
        for (size_t i = 0; i < count; i++) {
            const word part = word_whole(parts[i]);
            if (word_equals((word){name, strnlen(name, part.length)}, part)) {
                return true;
            }
        }
    }
    return false;
}

static bool name_is_angle(const char *name)
{
    static const char *const PARTS[] = {"angle", "orient", "rotat",  "rotary",  "euler",   "quat",
                                        "tilt",  "axis",   "winkel", "azimuth", "\xC2\xB0"};
    word next;
    const char *rest = name;
    if (word_next(&next, &rest) && word_is(next, "a|b|c|apos|bpos|cpos|posa|posb|posc")) {
        return true;
    }
    for (rest = name; word_next(&next, &rest);) {
        if (word_is(next, "deg|degree|degrees|rad|radian|radians|\xB0|roll|pitch|yaw|lead|lean|"
                          "alpha|beta|gamma|theta|phi|psi|elevation|inclination|rot|rx|ry|rz|"
                          "rotx|roty|rotz|ijk|abc|normal|direction|vector")) {
            return true;
        }
        if (word_is(next, "a|b|c") && (*rest == '\0' || strchr("([", rest[strspn(rest, " ")]))) {
            return true;
        }
    }
    return name_contains(name, PARTS, COUNT_OF(PARTS));
}

/* u, nx, ToolZ, contact_y, q0, r13, i1: a name that ends in a component's letter or index. */
static bool name_is_component(const char *name)
{
    size_t length = strcspn(name, "([{");
    while (length > 0 && name[length - 1] == ' ') {
        length--;
    }
    if (length == 0) {
        return false;
    }
    const word last = {name + length - 1, 1};
    if (length == 1) {
        return word_is(last, "u|v|w|p|r");
    }
    if (length <= strlen("r13") && word_is((word){name, 1}, "i|j|k|q|r|m|n|e") &&
        ascii_is_digit(*last.start)) {
        return true;
    }
    const bool set_apart = length == 2 || ascii_is_upper(*last.start) ||
                           !ascii_is_letter(name[length - 2]) ||
                           word_is((word){name, length - 1}, "tool|normal|norm|vec|vector|ori");
    return set_apart && word_is(last, "x|y|z|i|j|k");
}

column_hint name_hint(const char *name)
{
    static const char *const FEED[] = {"feed"};
    if (name_is_angle(name)) {
        return HINT_ANGLE;
    }
    if (name_is_component(name)) {
        return HINT_COMPONENT;
    }
    return name_contains(name, FEED, COUNT_OF(FEED)) ? HINT_FEED : HINT_NONE;
}

const char *role_name(column_role role)
{
    static const char *const NAMES[ROLE_COUNT] = {"x",  "y",  "z",  "i",    "j",     "k",   "qw",
                                                  "qx", "qy", "qz", "feed", "rapid", "unit"};
    return NAMES[role];
}

quantity role_quantity(column_role role)
{
    if (role <= ROLE_Z) {
        return QUANTITY_LENGTH;
    }
    return role == ROLE_FEED ? QUANTITY_FEED : QUANTITY_PURE;
}
