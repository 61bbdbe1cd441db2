#include "oracle/machine/joint_set.h"

joint_letters machine_letters(const sb_machine *geometry, unsigned absent)
{
    joint_letters letters = {""};
    for (int j = 0, count = 0; j < SB_JOINTS; j++) {
        if (!joint_is_in(absent, j)) {
            letters.text[count++] = geometry->letters[j];
        }
    }
    return letters;
}
