#include "oracle/proofs/proofs.h"

void proofs_record(ledger *book, const trial *on, const proof_wishes *wishes)
{
    (void)book;
    (void)on;
    (void)wishes;
}
