/* Tells what a column holds from its name in the header, under the many spellings that people
 * and CAM systems use. */
#ifndef ORACLE_PROGRAM_CSV_NAMES_H
#define ORACLE_PROGRAM_CSV_NAMES_H

#include "oracle/base/unit.h"

typedef enum {
    ROLE_X,
    ROLE_Y,
    ROLE_Z,
    ROLE_I,
    ROLE_J,
    ROLE_K,
    ROLE_QW,
    ROLE_QX,
    ROLE_QY,
    ROLE_QZ,
    ROLE_FEED,
    ROLE_RAPID,
    ROLE_UNIT, /* the unit of length, repeated on each row */
    ROLE_COUNT,
    ROLE_NONE = ROLE_COUNT
} column_role;

/* What a column with no role seems to hold. */
typedef enum {
    HINT_NONE,
    HINT_ANGLE,
    HINT_COMPONENT, /* of some vector, quaternion or matrix */
    HINT_FEED
} column_hint;

/* The unit is the rest of the name, empty if there is none. A unit in brackets may be unknown. */
column_role name_role(const char **unit, const char *name);
column_hint name_hint(const char *name);

const char *role_name(column_role role);
quantity role_quantity(column_role role);

#endif
