/* sinebar vectors */
#include <string.h>

#include "oracle/cli/commands.h"
#include "oracle/controllers/remote/requests.h"
#include "oracle/controllers/remote/standin.h"
#include "oracle/run/port.h"

static const char *stages_read(options *chosen, const option *self, const char *text)
{
    (void)self;
    unsigned *offers = &chosen->offers;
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
    {"--stages", "LIST", "fit,sampler,kinematics,counts", "as in the port's greeting",
     .read = stages_read},
    {0},
};

static void poses_write(wire_stream *out, const ref_motion *motion)
{
    standin samples;
    sb_command batch[REQUEST_POSES];
    standin_open(&samples, motion);
    for (int64_t left = ref_motion_ticks(motion); left > 0 && !ferror(out->file);
         left -= REQUEST_POSES) {
        const size_t count = left < REQUEST_POSES ? (size_t)left : REQUEST_POSES;
        for (size_t i = 0; i < count; i++) {
            standin_sample(&batch[i], &samples);
        }
        request_inverse(out, batch, count);
    }
    standin_close(&samples);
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
    request_word(&out, "close");
}

static bool vectors_print(const test_case *test, const options *chosen, problem *error)
{
    port_check *prepared = port_check_alloc(test, error);
    if (prepared != NULL) {
        requests_write(&prepared->on, chosen->offers);
    }
    port_check_free(prepared);
    return prepared != NULL;
}

const command COMMAND_VECTORS = {
    .name = "vectors",
    .summary = "print the requests for a port that cannot be connected",
    .details = "Run the port on them, keep what it prints, and judge that with the same options "
               "and\ncheck --port file:OUTPUTS.\n",
    .examples = "  sinebar vectors datasets/five-points.csv --stages sampler,kinematics,counts "
                ">inputs.txt\n",
    .takes = {.groups = GROUP_MACHINE | GROUP_FIT | GROUP_OUTPUT | GROUP_JUDGE, .own = OPTIONS},
    .prepare = case_prepare_by_axes,
    .print = vectors_print,
};
