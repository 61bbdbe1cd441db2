#include "oracle/checks/reference/quaternion/fits.h"

#include "oracle/base/parallel.h"

static sb_outcome outcome_checked(sb_outcome outcome)
{
    if (outcome.status == SB_NO_MEMORY) {
        memory_exhausted();
    }
    return outcome;
}

sb_outcome rotation_fit_library(rotation_fits *fits, const job *work)
{
    const sb_outcome outcome = sb_motion_fit(&fits->motion, &work->given);
    return outcome_checked(outcome.status == SB_OK
                               ? sb_rotation_fit(&fits->library, fits->motion, work->attitudes)
                               : outcome);
}

typedef struct {
    ref_rotation **rotation;
    const ref_motion *motion;
    const sb_attitude *knots;
    mpfr_prec_t bits;
    sb_outcome outcome;
} fit_order;

static void order_fill(void *orders, size_t index)
{
    fit_order *order = (fit_order *)orders + index;
    order->outcome = ref_rotation_fit(order->rotation, order->motion, order->knots, order->bits);
}

sb_outcome rotation_fit_reference(rotation_fits *fits, const job *work, const ref_motion *motion,
                                  const ref_motion *finer, int jobs)
{
    fit_order orders[] = {
        {&fits->exact, motion, work->attitudes, motion->bits, {SB_OK, 0}},
        {&fits->finer, finer, work->attitudes, motion->bits + REFERENCE_EXTRA_BITS, {SB_OK, 0}}};
    parallel_for(jobs, COUNT_OF(orders), order_fill, orders);
    return outcome_checked(orders[orders->outcome.status == SB_OK].outcome);
}

void rotation_fits_clear(rotation_fits *fits)
{
    sb_rotation_free(fits->library);
    sb_motion_free(fits->motion);
    ref_rotation_free(fits->exact);
    ref_rotation_free(fits->finer);
    *fits = (rotation_fits){0};
}
