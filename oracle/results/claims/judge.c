/* A claim holds on evidence of the basis that it needs, or of a stronger one. Weaker evidence can
 * only refute it. */
#include <float.h>
#include <string.h>
#include <strings.h>

#include "oracle/base/unit.h"
#include "oracle/results/claims/claims.h"
#include "oracle/results/words.h"

/* A limit in another unit than its figure's is rounded three times on the way. */
static const double CONVERSION = 2 * DBL_EPSILON;

enum {
    MOST_EDITS = 4 /* between a misspelt name and the one that is suggested */
};

/* The true value lies from `lower` to `upper`, either of which may be infinite. At the drives it
 * may lie further out by `rounding`, the port's own error. */
typedef struct {
    figure source;
    double lower, upper;
    double rounding;
} evidence;

/* False if the results have no figure of this basis for the name. */
static bool evidence_find(evidence *found, const results *report, const char *name, basis how)
{
    const figure_id id = catalogue_find(name);
    if (id == FIGURE_NONE) {
        return false;
    }
    const figure_def *def = &CATALOGUE[id];
    const figure *source = results_find(report, id, how);
    if (source == NULL && how == BASIS_EVERY_TICK && def->has_tick_form) {
        source = results_find(report, figure_of_joint(def->tick_form, def->joint), how);
    }
    if (source == NULL) {
        return false;
    }
    const bool is_own = source->whose == WHOSE_CONTROLLER && source->has_reference;
    *found = (evidence){*source, source->value, source->value, is_own ? 0 : source->rounding};
    if (how == BASIS_PROVED) {
        found->lower = source->lower;
        found->upper = source->upper;
    }
    return true;
}

/* What a figure shows when its basis is too weak for the claim: a maximum over some points is
 * only a lower bound on the true one, and a minimum only an upper bound. */
static evidence evidence_one_sided(evidence found)
{
    if (found.source.basis != BASIS_PROVED && found.source.def->worse == WORSE_LOWER) {
        found.lower = -HUGE_VAL;
    } else if (found.source.basis != BASIS_PROVED) {
        found.upper = HUGE_VAL;
    }
    return found;
}

/* Levenshtein's distance, without regard to case. The first is shorter than INI_LINE_SIZE. */
static size_t edits_between(const char *a, const char *b)
{
    const size_t length = strlen(a);
    size_t row[INI_LINE_SIZE] = {0};
    for (size_t i = 0; i <= length; i++) {
        row[i] = i;
    }
    for (; *b != '\0'; b++) {
        size_t diagonal = row[0]++;
        for (size_t i = 1; i <= length; i++) {
            const size_t swap = diagonal + (strncasecmp(&a[i - 1], b, 1) != 0);
            const size_t gap = (row[i] < row[i - 1] ? row[i] : row[i - 1]) + 1;
            diagonal = row[i];
            row[i] = swap < gap ? swap : gap;
        }
    }
    return row[length];
}

/* The figure whose name is most like this one, or NULL if none is near. */
static const char *evidence_suggest(const results *report, const char *name)
{
    const char *nearest = NULL;
    size_t least = MOST_EDITS + 1;
    for (size_t s = 0; s < report->section_count; s++) {
        const section *part = &report->sections[s];
        for (size_t i = 0; i < part->figure_count; i++) {
            const size_t edits = edits_between(name, part->figures[i].def->name);
            nearest = edits < least ? part->figures[i].def->name : nearest;
            least = edits < least ? edits : least;
        }
    }
    return nearest;
}

/* One claim, and what the results say of its figure on each basis. */
typedef struct {
    results *report;
    const claim *one;
    bool conforms;
    evidence found[BASES];
    bool has[BASES];
    double limit, conversion_error; /* in the figure's unit */
} claim_evidence;

/* How far inside the limit the whole range lies, and how far its nearer end. */
static double worst_margin(const claim_evidence *self, const evidence *found)
{
    const bool most = self->one->side == LIMIT_AT_MOST;
    return (most ? self->limit - found->upper : found->lower - self->limit) - found->rounding;
}

static double best_margin(const claim_evidence *self, const evidence *found)
{
    return self->one->side == LIMIT_AT_MOST ? self->limit - found->lower
                                            : found->upper - self->limit;
}

static check check_start(const claim_evidence *self, const evidence *found, verdict outcome,
                         double margin)
{
    const bool upper = (self->one->side == LIMIT_AT_MOST) == (outcome != VERDICT_FAIL);
    check judged = {.figure = found->source,
                    .side = self->one->side,
                    .limit = self->limit,
                    .verdict = outcome,
                    .replay = outcome == VERDICT_FAIL ? self->report->command : NULL,
                    .claim = {results_text(self->report, "%s", self->one->text), self->one->line,
                              self->one->needs, margin}};
    if (found->source.basis == BASIS_PROVED) {
        judged.figure.value = upper ? found->upper : found->lower;
    }
    return judged;
}

/* A figure that is NaN refutes any claim. */
static bool claim_is_refuted(check *judged, const claim_evidence *self)
{
    for (int how = BASIS_PROVED; how >= BASIS_SAMPLED; how--) {
        if (!self->has[how]) {
            continue;
        }
        const bool enough = how >= (int)self->one->needs;
        const evidence found = enough ? self->found[how] : evidence_one_sided(self->found[how]);
        const double margin = best_margin(self, &found);
        if (!(margin >= -self->conversion_error) || isnan(found.source.value)) {
            const phrase at = place_phrase(found.source.at);
            *judged = check_start(self, &found, VERDICT_FAIL, margin);
            judged->detail = results_text(self->report, "The witness is %s%s%s%s%s.",
                                          number_rounded(judged->figure.value, 9).text,
                                          unit_shown(found.source.def->unit)[0] != '\0' ? " " : "",
                                          unit_shown(found.source.def->unit),
                                          at.text[0] != '\0' ? " at " : "", at.text);
            return true;
        }
    }
    return false;
}

static const char *undecided_explain(const claim_evidence *self, const evidence *strongest)
{
    if (strongest->source.basis < self->one->needs) {
        return self->one->needs == BASIS_PROVED
                   ? "It needs a proof, and this run has none of this figure. See sinebar prove."
                   : "It needs every tick, and this run has only samples of this figure.";
    }
    if (!self->conforms) {
        return "The port fails, or the run has no verdict, so this is not known of its commands.";
    }
    return worst_margin(self, strongest) + strongest->rounding >= self->conversion_error
               ? "It holds for the curve, but the port's rounding could take its commands past."
               : "The limit lies between the bounds that were reached.";
}

static check claim_judge(const claim_evidence *self, const evidence *strongest)
{
    check judged;
    if (claim_is_refuted(&judged, self)) {
        return judged;
    }
    for (int how = BASIS_PROVED; how >= (int)self->one->needs && self->conforms; how--) {
        const double margin = worst_margin(self, &self->found[how]);
        if (self->has[how] && margin >= self->conversion_error && isfinite(margin)) {
            return check_start(self, &self->found[how], VERDICT_PASS, margin);
        }
    }
    judged = check_start(self, strongest, VERDICT_NONE, worst_margin(self, strongest));
    judged.detail = undecided_explain(self, strongest);
    return judged;
}

/* A run that has broken down may lack a figure that is spelt right. */
static bool absence_record(const claim_evidence *self, const char *file, problem *error)
{
    const claim *one = self->one;
    if (self->conforms) {
        const char *other = evidence_suggest(self->report, one->name);
        return PROBLEM(error, file, one->line, "this run has no figure '%s'; %s%s", one->name,
                       other != NULL ? "the nearest is " : "its report lists those that it has",
                       other != NULL ? other : "");
    }
    figure_def *absent = results_keep(self->report, memory_alloc(1, sizeof *absent));
    *absent = (figure_def){results_text(self->report, "%s", one->name),
                           results_text(self->report, "%s", one->unit), .title = "not measured"};
    const evidence none = {
        .source = {absent, WHOSE_RUN, BASIS_SAMPLED, (double)NAN, .at = NOWHERE}};
    check judged = check_start(self, &none, VERDICT_NONE, (double)NAN);
    judged.limit = one->limit;
    judged.detail = "This run has no such figure.";
    results_verdict(self->report, judged);
    return true;
}

static bool claim_record(claim_evidence *self, const char *file, problem *error)
{
    const claim *one = self->one;
    const evidence *strongest = NULL;
    for (basis how = BASIS_SAMPLED; how < BASES; how++) {
        self->has[how] = evidence_find(&self->found[how], self->report, one->name, how);
        strongest = self->has[how] ? &self->found[how] : strongest;
    }
    if (strongest == NULL) {
        return absence_record(self, file, error);
    }
    const char *unit = strongest->source.def->unit;
    const double factor = unit_factor(one->unit, unit);
    self->limit = one->limit * factor;
    self->conversion_error = factor == 1 ? 0 : CONVERSION * fabs(self->limit);
    if (!isfinite(self->limit)) {
        return PROBLEM(error, file, one->line, "%s is %s%s; give its limit in a unit of that kind",
                       one->name, unit_shown(unit)[0] != '\0' ? "in " : "a pure number",
                       unit_shown(unit));
    }
    results_verdict(self->report, claim_judge(self, strongest));
    return true;
}

/* A proof that is undecided casts no doubt on other figures. */
static bool run_is_sound(const results *all)
{
    bool sound = all->diagnosis.stage == NULL;
    for (const section *part = all->sections; part < all->sections + all->section_count; part++) {
        for (size_t i = 0; i < part->check_count; i++) {
            const check *one = &part->checks[i];
            sound = sound && (one->verdict != VERDICT_NONE || one->figure.basis == BASIS_PROVED);
        }
    }
    return sound;
}

bool claims_judge(results *report, const claim_list *claims, problem *error)
{
    if (claims->count == 0) {
        return true;
    }
    const bool conforms = run_is_sound(report);
    results_text_input(report, "claims", "Claims", claims->file);
    results_text_input(report, "claims_sha256", "Its SHA-256", claims->sha256);
    results_section(report, "claims", "Claims",
                    "A claim holds on a figure of the basis that it needs, or of a stronger one. A "
                    "weaker figure can only refute it. Where a figure is the reference's curve's, "
                    "the margin is what is left after the port's measured rounding.");
    for (size_t i = 0; i < claims->count; i++) {
        claim_evidence self = {.report = report, .one = &claims->items[i], .conforms = conforms};
        if (!claim_record(&self, claims->file, error)) {
            return false;
        }
    }
    results_lead(report);
    return true;
}
