#include "impl/wire/records.h"

#include <stdlib.h>
#include <string.h>

void wire_offers(wire_line *line, unsigned *offers)
{
    static const char *const WORDS[] = {"fit",      "sampler", "kinematics", "counts",
                                        "segments", "inverse", "time",       "bench"};
    unsigned before;
    do {
        before = *offers;
        for (unsigned i = 0; i < sizeof WORDS / sizeof *WORDS; i++) {
            if ((!line->writing || (*offers >> i & 1) != 0) && wire_keyword(line, WORDS[i])) {
                *offers |= 1U << i;
            }
        }
    } while (*offers != before);
    if ((*offers & (SB_STAGE_SAMPLER | SB_STAGE_KINEMATICS)) == SB_STAGE_KINEMATICS) {
        *offers |= OFFER_INVERSE;
    }
}

const char *wire_offers_fault(unsigned offers)
{
    static const struct {
        unsigned offer, needs;
        const char *cause;
    } NEEDS[] = {
        {~0U, SB_STAGE_SAMPLER | SB_STAGE_KINEMATICS, "it needs a sampler or kinematics"},
        {SB_STAGE_FIT, SB_STAGE_SAMPLER, "a fit needs the sampler too"},
        {SB_STAGE_COUNTS, SB_STAGE_KINEMATICS, "counts need the kinematics too"},
        {OFFER_SEGMENTS, SB_STAGE_FIT, "segments need the fit too"},
        {OFFER_INVERSE, SB_STAGE_KINEMATICS, "an inverse needs the kinematics too"},
        {OFFER_TIME, SB_STAGE_SAMPLER, "timing needs the sampler too"},
    };
    for (size_t i = 0; i < sizeof NEEDS / sizeof *NEEDS; i++) {
        if ((i == 0 || (offers & NEEDS[i].offer) != 0) && (offers & NEEDS[i].needs) == 0) {
            return NEEDS[i].cause;
        }
    }
    return NULL;
}

void wire_vector(wire_line *line, sb_vec3 *vector)
{
    wire_real(line, &vector->x);
    wire_real(line, &vector->y);
    wire_real(line, &vector->z);
}

void wire_pose(wire_line *line, sb_pose *pose)
{
    wire_vector(line, &pose->tip);
    wire_vector(line, &pose->axis);
}

void wire_ramp(wire_line *line, sb_ramp *ramp)
{
    wire_real(line, &ramp->jerk_time);
    wire_real(line, &ramp->rise_time);
}

void wire_joints(wire_line *line, sb_joints *joints)
{
    for (int j = 0; j < SB_JOINTS; j++) {
        wire_real(line, &joints->at[j]);
    }
}

void wire_segment(wire_line *line, sb_segment *size)
{
    wire_real(line, &size->length);
    wire_real(line, &size->angle);
    wire_real(line, &size->rate_start);
    wire_real(line, &size->rate_end);
}

void wire_command(wire_line *line, sb_command *command, unsigned stages)
{
    if ((stages & SB_STAGE_SAMPLER) != 0) {
        wire_real(line, &command->sample.u);
        wire_real(line, &command->sample.v);
        wire_pose(line, &command->sample.pose);
    }
    if ((stages & SB_STAGE_KINEMATICS) != 0) {
        wire_joints(line, &command->sample.joints);
    }
    for (int j = 0; j < SB_JOINTS && (stages & SB_STAGE_COUNTS) != 0; j++) {
        wire_whole(line, &command->counts.at[j], INT64_MIN, INT64_MAX);
    }
}

void wire_free(const void *items)
{
    void *owned;
    memcpy(&owned, &items, sizeof owned);
    free(owned);
}
