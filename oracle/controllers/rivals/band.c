/* Solves a tridiagonal system, by Thomas's algorithm. */
#include "impl/servo/vec.h"
#include "oracle/controllers/rivals/track.h"

void band_solve(band_row *rows, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        const double factor = rows[i].below / rows[i - 1].diagonal;
        rows[i].diagonal -= factor * rows[i - 1].above;
        rows[i].value = vec_mix(1, rows[i].value, -factor, rows[i - 1].value);
    }
    sb_vec3 next = {0, 0, 0};
    for (size_t i = count; i-- > 0;) {
        next = vec_div(vec_mix(1, rows[i].value, -rows[i].above, next), rows[i].diagonal);
        rows[i].value = next;
    }
}
