/* From a job to its coefficients. */
#include <stdlib.h>

#include "tests/zoo/zoo.h"

static sb_status run_fit(zoo_fit *fit, const sb_run *run)
{
    sb_coefficients *view = &fit->view;
    sb_curve *curves = fit->curves + view->curve_count;
    sb_piece *pieces = fit->pieces + view->piece_count;
    sb_pace *pace = fit->paces + view->pace_count;
    sb_status status = zoo_fit_tips(curves, run);
    status = status == SB_OK ? zoo_fit_axes(curves, run) : status;
    if (status != SB_OK) {
        return status;
    }
    *pace = (sb_pace){.curve_count = run->count - 1,
                      .piece_count = zoo_fit_feed(pieces, curves, run),
                      .start = run->start,
                      .stop = run->stop,
                      .periods = run->periods};
    if (view->pace_count > 0) {
        pace->u = pace[-1].u + curves[-1].u + curves[-1].size.length;
        curves->v = curves[-1].v + curves[-1].size.angle;
    }
    for (size_t i = 1; i < pace->curve_count; i++) {
        curves[i].u = curves[i - 1].u + curves[i - 1].size.length;
        curves[i].v = curves[i - 1].v + curves[i - 1].size.angle;
    }
    for (size_t i = 0; i < pace->piece_count; i++) {
        pieces[i].segment += view->curve_count;
        pieces[i].time = pace->duration;
        pace->duration += pieces[i].duration;
    }
    view->pace_count++;
    view->curve_count += pace->curve_count;
    view->piece_count += pace->piece_count;
    return SB_OK;
}

sb_status zoo_fit_job(zoo_fit *fit, const sb_job *job)
{
    size_t room = 1;
    for (size_t r = 0; r < job->run_count; r++) {
        room += job->runs[r].count + 2 * job->runs[r].feed_count;
    }
    fit->paces = calloc(room, sizeof *fit->paces);
    fit->curves = calloc(room, sizeof *fit->curves);
    fit->pieces = calloc(room, sizeof *fit->pieces);
    fit->view = (sb_coefficients){job->period_ns, fit->paces, fit->curves, fit->pieces, 0, 0, 0};
    sb_status status = fit->paces && fit->curves && fit->pieces ? SB_OK : SB_NO_MEMORY;
    for (size_t r = 0; r < job->run_count && status == SB_OK; r++) {
        status = run_fit(fit, &job->runs[r]);
    }
    return status;
}

void zoo_fit_clear(zoo_fit *fit)
{
    free(fit->paces);
    free(fit->curves);
    free(fit->pieces);
}
