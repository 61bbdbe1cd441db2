#include <string.h>

#include "oracle/checks/reference/checks.h"
#include "oracle/cli/commands.h"
#include "oracle/controllers/ports/remote/requests.h"
#include "oracle/controllers/ports/remote/standin.h"

static const char *stages_read(options *chosen, const char *text)
{
    unsigned *offers = chosen->own;
    wire_line line;
    snprintf(line.text, sizeof line.text, "stages %s", text);
    for (char *comma; (comma = strchr(line.text, ',')) != NULL;) {
        *comma = ' ';
    }
    *offers = 0;
    wire_match(&line, "stages");
    wire_offers(&line, offers);
    return wire_done(&line) ? wire_offers_fault(*offers)
                            : "some of fit, sampler, kinematics, counts, segments and inverse";
}

static const option OPTIONS[] = {
    {"--stages", "LIST", stages_read, "fit,sampler,kinematics,counts", 0, SETS_RESULT,
     "as in the port's greeting"},
    {0},
};

static void poses_write(wire_stream *out, const ref_motion *motion)
{
    standin sampler;
    sb_command batch[REQUEST_POSES];
    standin_open(&sampler, motion);
    for (int64_t left = ref_motion_ticks(motion); left > 0 && !ferror(out->file);
         left -= REQUEST_POSES) {
        const size_t count = left < REQUEST_POSES ? (size_t)left : REQUEST_POSES;
        for (size_t i = 0; i < count; i++) {
            standin_sample(&batch[i], &sampler);
        }
        request_inverse(out, batch, count);
    }
    standin_close(&sampler);
}

static void probes_write(void *out, const probe_list *probes)
{
    request_inverse(out, probes->commands, probes->count);
}

static void requests_write(const trial *on, unsigned offers)
{
    wire_stream out = {.file = stdout};
    char token[WIRE_TOKEN];
    request_number(&out, "sinebar", SB_PORT_VERSION);
    request_open(&out, token, &on->order, offers);
    if ((offers & OFFER_SEGMENTS) != 0) {
        request_number(&out, "segments", (int64_t)on->motion->segment_count);
    }
    if ((offers & SB_STAGE_SAMPLER) != 0) {
        request_number(&out, "ticks", on->order.most_ticks);
    } else {
        poses_write(&out, on->motion);
    }
    if ((offers & OFFER_INVERSE) != 0) {
        checks_probes(on, probes_write, &out);
    }
    request_close(&out);
}

static exit_status vectors_run(const options *chosen, const job *work, problem *error)
{
    hearing heard;
    job_warn(work);
    if (!hearing_open(&heard, chosen, work, error)) {
        return EXIT_NO_VERDICT;
    }
    requests_write(&heard.on, *(const unsigned *)chosen->own);
    hearing_close(&heard);
    return EXIT_PASS;
}

const command COMMAND_VECTORS = {
    .name = "vectors",
    .summary = "print the requests for a port that cannot be connected",
    .details = "Run the port on them, keep what it prints, and judge that with the same options "
               "and\ncheck --port file:OUTPUTS.\n",
    .examples = "  sinebar vectors datasets/five-points.csv --stages sampler,kinematics,counts "
                ">inputs.txt\n",
    .takes = {.groups = GROUP_MACHINE | GROUP_FIT | GROUP_OUTPUT | GROUP_JUDGE,
              .own = OPTIONS,
              .own_size = sizeof(unsigned)},
    .run_job = vectors_run,
};
