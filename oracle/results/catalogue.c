#include "oracle/results/catalogue.h"

#include <assert.h>
#include <string.h>

#define BLAMES(which) .blames_port = true, .stage = STAGE_##which
#define ROUNDED(source) .rounding = ROUNDING_OF_##source
#define AT_TICKS(family) .has_tick_form = true, .tick_form = FIGURE_##family

#define PER_TIME_0 ""
#define PER_TIME_1 "/s"
#define PER_TIME_2 "/s^2"
#define PER_TIME_3 "/s^3"

#define OF_JOINT(index, letter, unit, id, subject, part, k, owner, way, opening, ...)              \
    [CATALOGUE_FIRST_OF_JOINTS + (index)*JOINT_FAMILIES + FIGURE_##                                \
        id] = {subject "." letter "." part,                                                        \
               unit PER_TIME_##k,                                                                  \
               .whose = WHOSE_##owner,                                                             \
               .worse = WORSE_##way,                                                               \
               .joint = (index) < 3 ? 'X' + (index) : 'A' + (index)-3,                             \
               .order = (k),                                                                       \
               .title = opening " " letter __VA_ARGS__},

const figure_def CATALOGUE[CATALOGUE_SIZE] = {
// clang-format off
#define FIGURE(id, name, unit, owner, way, ...)                                                    \
    [FIGURE_##id] = {name, unit, .whose = WHOSE_##owner, .worse = WORSE_##way, .title = __VA_ARGS__},
#define JOINT(...)                                                                                 \
    OF_JOINT(0, "X", "mm", __VA_ARGS__) OF_JOINT(3, "A", "deg", __VA_ARGS__)                       \
    OF_JOINT(1, "Y", "mm", __VA_ARGS__) OF_JOINT(4, "B", "deg", __VA_ARGS__)                       \
    OF_JOINT(2, "Z", "mm", __VA_ARGS__) OF_JOINT(5, "C", "deg", __VA_ARGS__)
// clang-format on
#include "oracle/results/catalogue.def"
};

figure_id figure_of_joint(joint_family family, char letter)
{
    static const char LETTERS[] = CATALOGUE_JOINTS;
    const char *found = strchr(LETTERS, letter);
    assert(found != NULL && letter != '\0');
    return (figure_id)(CATALOGUE_FIRST_OF_JOINTS + (found - LETTERS) * JOINT_FAMILIES + family);
}

figure_id catalogue_find(const char *name)
{
    for (figure_id id = 0; id < CATALOGUE_SIZE; id++) {
        if (strcmp(CATALOGUE[id].name, name) == 0) {
            return id;
        }
    }
    return FIGURE_NONE;
}
