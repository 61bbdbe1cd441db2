#include "oracle/controllers/remote/channel.h"

#include <stdlib.h>
#include <string.h>

#include "oracle/base/buffer.h"
#include "oracle/base/clock.h"
#include "oracle/base/text.h"
#include "oracle/controllers/remote/process.h"

enum {
    BUFFER_SIZE = 1 << 16,
    QUOTED = 60 /* bytes of a wrong line */
};

struct channel {
    const port_order *order;
    process *child;
    text_file *file;
    wire_stream requests; /* into `pending` */
    buffer pending;
    long number; /* of the last line */
    wire_line line;
    size_t taken, filled;
    char received[BUFFER_SIZE];
};

channel *channel_open(const port_order *order)
{
    channel *link = memory_alloc(1, sizeof *link);
    problem error;
    link->order = order;
    link->requests.file = buffer_open(&link->pending);
    if (!controller_is(&order->port, IS_RECORDED)) {
        link->child = process_open(order, &link->pending);
    } else if ((link->file = text_open(order->port.argument, &error)) == NULL) {
        port_fail(order->log, FAULT_UNUSABLE, "cannot be read: %s", error.text);
    }
    if (link->child == NULL && link->file == NULL) {
        channel_close(link);
        return NULL;
    }
    return link;
}

void channel_close(channel *link)
{
    if (link != NULL) {
        process_close(link->child);
        text_close(link->file);
        free(buffer_close(&link->pending));
        free(link);
    }
}

wire_stream *channel_requests(channel *link)
{

    return &link->requests;
}

/* A line that is too long, or holds a zero byte, is cut there and cannot be read whole. */
static void line_keep(channel *link, const char *text, size_t length)
{
    while (length > 0 && text[length - 1] == '\r') {
        length--;
    }
    const size_t kept = strnlen(text, length < WIRE_LINE - 4 ? length : WIRE_LINE - 4);
    memcpy(link->line.text, text, kept);
    memcpy(link->line.text + kept, kept < length ? "..." : "\0\0\0", 4);
    link->number++;
}

static read_status file_line(channel *link)
{
    text_line line;
    problem error;
    rewind(link->requests.file); /* a file of replies takes no requests */
    const text_status status = text_next(&line, link->file, &error);
    if (status == TEXT_LINE) {
        line_keep(link, line.text, strlen(line.text));
    } else if (status == TEXT_FAILED) {
        port_fail(link->order->log, FAULT_UNUSABLE, "cannot be read: %s", error.text);
    }
    return status == TEXT_LINE ? READ_DATA : READ_END;
}

/* A last line with no end was cut short, and does not count. */
static read_status process_line(channel *link, int64_t deadline)
{
    for (;;) {
        const char *start = link->received + link->taken;
        const size_t left = link->filled - link->taken;
        const char *end = memchr(start, '\n', left);
        if (end != NULL || left >= WIRE_LINE) {
            line_keep(link, start, end != NULL ? (size_t)(end - start) : left);
            link->taken += end != NULL ? (size_t)(end - start) + 1 : left;
            return READ_DATA;
        }
        memmove(link->received, start, left);
        link->taken = 0;
        link->filled = left;
        const read_status status =
            clock_ns() < deadline
                ? process_read(link->child, link->received, &link->filled, BUFFER_SIZE, deadline)
                : READ_LATE;
        if (status != READ_DATA) {
            return status;
        }
    }
}

static int64_t deadline_after(const channel *link, double timeouts)
{
    return clock_ns() + (int64_t)(link->order->timeout * timeouts * 1e9);
}

/* Blank lines and comments are passed over, and do not put off the deadline. */
static read_status line_next(channel *link, double timeouts)
{
    const int64_t deadline = deadline_after(link, timeouts);
    for (;;) {
        const read_status status =
            link->child != NULL ? process_line(link, deadline) : file_line(link);
        const char first = link->line.text[strspn(link->line.text, " \t")];
        if (status == READ_LATE) {
            port_fail(link->order->log, FAULT_HUNG,
                      "hung: it was silent for %.3g s (see --timeout). Does it flush its output?",
                      link->order->timeout * timeouts);
        }
        if (status != READ_DATA || (first != '\0' && first != '#')) {
            return status;
        }
    }
}

wire_line *channel_reply(channel *link, const char *tag, double timeouts)
{
    port_log *log = link->order->log;
    const read_status status = line_next(link, timeouts);
    if (status == READ_END && link->child == NULL) {
        port_fail(log, link->number > 0 ? FAULT_DIED : FAULT_UNUSABLE,
                  "stopped early: its file ends at line %ld", link->number);
    } else if (status == READ_END &&
               process_exits_well(link->child, log, deadline_after(link, 1))) {
        port_fail(log, FAULT_DIED, "exited early, with status 0");
    }
    if (status != READ_DATA) {
        link->line.text[0] = '\0';
    }
    link->line.failed = !wire_match(&link->line, tag);
    return &link->line;
}

bool channel_reject(channel *link, fault_kind kind, const char *due)
{
    const char *text = link->line.text;
    if (wire_match(&link->line, "error")) {
        return port_fail(link->order->log, kind, "reports an error:%s", text + link->line.at);
    }
    return port_fail(link->order->log, kind, "printed '%.*s%s' on line %ld, where %s was due",
                     QUOTED, text, strlen(text) > QUOTED ? "..." : "", link->number, due);
}

void channel_end(channel *link)
{
    if (link->child != NULL) {
        process_hang_up(link->child);
    }
    const read_status status = line_next(link, 1);
    if (status == READ_DATA) {
        channel_reject(link, FAULT_RUBBISH, "nothing more");
    } else if (status == READ_END && link->child != NULL) {
        process_exits_well(link->child, link->order->log, deadline_after(link, 1));
    }
}
