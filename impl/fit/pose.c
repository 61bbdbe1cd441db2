/* The curves' values alone, which cost a tenth of a state. */
#include "impl/servo/chain.h"

void sb_motion_pose(sb_pose *pose, const sb_motion *motion, sb_site site)
{
    const motion_segment *segment = &motion->segments[site.segment];
    const jet u = jet_constant(site.fraction * segment->size.length);
    pose->tip = jet3_term(curve_tip(segment->tip, u), 0);
    pose->axis = jet3_term(chain_axis(&motion->model, segment, curve_synchronise(segment, u)), 0);
}
