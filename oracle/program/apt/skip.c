#include "oracle/program/apt/skip.h"

#include <string.h>

#include "oracle/base/ascii.h"

static const char STILL_WORDS[] =
    "paint|tldata|tdata|cutter|coolnt|select|selctl|set|machin|mode|auxfun|clamp|rewind|seqno|isn|"
    "intol|outtol|toler|lintol|mchtol|clprnt|nopost|opskip|leader|tmark|pplot|clearp|clrsrf|autops|"
    "tlon|tlonps|tlcomp|ofstno|air|channel|pitch|toolpath_type|csi_set_flute_length|"
    "csi_set_extension_length";

/* Those for which a postprocessor writes a code that a control may wait at. */
static const char WAITING_WORDS[] = "coolnt|select|selctl|auxfun|clamp|air|insert";

static const char MOVING_WORDS[] =
    "copy|index|origin|mirror|scale|matrix|refsys|arc|cylndr|spline|thread|probe|verify|postn|"
    "prefun|pocket|psis|tllft|tlrgt|indirp|dntcut|jumpto|macro|loopst|if|includ|defsub|home|park|"
    "linear|offset";

/* GOBACK, MOVARC, ROTABL, TRACUT, RETRCT, CALSUB, HELICAL and their kin. */
static const char *const MOVING_STEMS[] = {"GO",   "MOV", "ROT", "TRA", "TRN",
                                           "RETR", "RAP", "CAL", "HELI"};

static bool name_moves(const apt_statement *given)
{
    for (size_t i = 0; i < COUNT_OF(MOVING_STEMS); i++) {
        if (strncmp(given->name.text, MOVING_STEMS[i], strlen(MOVING_STEMS[i])) == 0) {
            return true;
        }
    }
    return statement_is(given, MOVING_WORDS);
}

static bool arguments_are_zero(const apt_statement *given, size_t first)
{
    for (size_t i = first; i < given->count; i++) {
        double value = 0;
        if (!(number_parse(&value, given->arguments[i]) && value == 0)) {
            return false;
        }
    }
    return true;
}

static bool transform_is_idle(const apt_statement *given)
{
    if (statement_is(given, "trntyp")) {
        return statement_has_at(given, 0, "world") && arguments_are_zero(given, 1);
    }
    if (given->count == 1 && statement_has(given, "nomore|off")) {
        return statement_is(given, "origin|trans|tracut");
    }
    return statement_is(given, "origin|trans") && given->count > 0 && arguments_are_zero(given, 0);
}

/* INSERT hands its text to the controller. It is a move if it starts with words of G-code that
 * name an axis or a return to home. Heidenhain puts an L before them. */
static bool insert_moves(const char *text)
{
    if (ascii_lower(text[0]) == 'l' && text[1] == ' ') {
        text++;
    }
    for (;;) {
        text += strspn(text, " \t'\"");
        const size_t digits = ascii_is_letter(*text) ? strspn(text + 1, "+-.0123456789") : 0;
        if (digits == 0) {
            return false;
        }
        if (strchr("xyzabc", ascii_lower(*text)) != NULL ||
            word_is((word){text, 1 + digits}, "g28|g30")) {
            return true;
        }
        text += 1 + digits;
    }
}

static bool statement_is_still(const apt_statement *given)
{
    if (given->kind == STATEMENT_TEXT) {
        return !statement_is(given, "insert") || !insert_moves(given->rest);
    }
    return statement_is(given, STILL_WORDS) || transform_is_idle(given);
}

bool statement_skip(apt_reader *reader, const apt_statement *given)
{
    if (!statement_is_still(given)) {
        if (given->kind == STATEMENT_TEXT) {
            return BUILDER_REFUSE(reader->out, given->line,
                                  "INSERT holds a move in the controller's own code; write it as a "
                                  "GOTO, or put $$ before it to leave it unchecked");
        }
        if (name_moves(given)) {
            return BUILDER_REFUSE(reader->out, given->line,
                                  "%s moves or transforms the tool in a way that is not "
                                  "understood; have the CAM system write plain GOTO points",
                                  given->name.text);
        }
        if (given->name.text[0] == '\0' || strpbrk(given->text, "0123456789") != NULL) {
            return BUILDER_REFUSE(reader->out, given->line,
                                  "'%s' is not known, and could move the tool; if it does not, put "
                                  "$$ before it",
                                  excerpt_of(given->text).text);
        }
        notes_count(&reader->notes, EVENT_UNKNOWN, given->line);
    }
    notes_skip(&reader->notes, &given->name);
    return !statement_is(given, WAITING_WORDS) || reader_stop(reader, STOP_AUXILIARY, given->line);
}
