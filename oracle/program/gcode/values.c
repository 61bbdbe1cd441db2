/* The values of a block, and which of them have been given a meaning. */
#include <math.h>

#include "oracle/program/gcode/block.h"
#include "oracle/program/gcode/scan.h"

double gcode_number(const gcode_block *block, gcode_group group)
{
    return block->numbers[group] / 10.0;
}

bool gcode_has(const gcode_block *block, int address)
{
    return address >= ADDRESS_FIRST && address < ADDRESS_END &&
           block->values[address - ADDRESS_FIRST].use != VALUE_ABSENT;
}

bool gcode_has_any(const gcode_block *block, const char *letters)
{
    while (*letters != '\0' && !gcode_has(block, *letters)) {
        letters++;
    }
    return *letters != '\0';
}

bool gcode_is_unused(const gcode_block *block, int address)
{
    return gcode_has(block, address) && block->values[address - ADDRESS_FIRST].use == VALUE_UNUSED;
}

double gcode_take(gcode_block *block, int address, number_scale scale)
{
    if (!gcode_has(block, address)) {
        return 0;
    }
    gcode_value *value = &block->values[address - ADDRESS_FIRST];
    value->use = VALUE_USED;
    double scaled = value->number;
    const bool is_scaled = scale.digits != 1 || scale.exponent != 0;
    if (is_scaled && gcode_number_read(&scaled, value->digits, scale) != NUMBER_OK) {
        return copysign(HUGE_VAL, value->number);
    }
    return scaled;
}

int gcode_discard(gcode_block *block, const char *letters)
{
    int count = 0;
    for (; *letters != '\0'; letters++) {
        count += gcode_is_unused(block, *letters);
        gcode_take(block, *letters, NUMBER_UNSCALED);
    }
    return count;
}
