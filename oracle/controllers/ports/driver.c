#include "oracle/controllers/ports/driver.h"

#include <stdarg.h>

sb_outcome port_open(void **self, const port_driver *port, const port_order *order)
{
    *order->log =
        (port_log){.offers = SB_STAGE_ALL | (port->segment != NULL ? OFFER_SEGMENTS : 0U) |
                             (port->inverse != NULL ? OFFER_INVERSE : 0U) |
                             (port->seek != NULL ? OFFER_TIME : 0U)};
    return port->open(self, order);
}

bool port_fail(port_log *log, fault_kind kind, const char *format, ...)
{
    if (log->fault == FAULT_NONE) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(log->cause, sizeof log->cause, format, arguments);
        va_end(arguments);
        log->fault = kind;
    }
    return false;
}
