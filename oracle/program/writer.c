#include "oracle/program/writer.h"

#include "oracle/base/buffer.h"
#include "oracle/base/vector.h"
#include "oracle/results/words.h"

/* The file has no sign on a zero, and vector_times drops it too. */
toolpath toolpath_of_rows(const location *rows, size_t count, const char *file, long header_line)
{
    const toolpath path = {
        .file = file, .locations = memory_alloc(count, sizeof *rows), .count = count};
    for (size_t i = 0; i < count; i++) {
        path.locations[i] = (location){
            .pose = {vector_times(1, rows[i].pose.tip), vector_times(1, rows[i].pose.axis)},
            .feed = rows[i].feed,
            .line = header_line + 1 + (long)i,
            .rapid = rows[i].rapid};
    }
    return path;
}

char *toolpath_csv(const toolpath *path)
{
    buffer text;
    fputs("x,y,z,i,j,k,feed,rapid\n", buffer_open(&text));
    for (const location *at = path->locations; at < path->locations + path->count; at++) {
        const sb_pose *pose = &at->pose;
        const double cells[] = {pose->tip.x,  pose->tip.y,  pose->tip.z, pose->axis.x,
                                pose->axis.y, pose->axis.z, at->feed};
        for (size_t i = 0; i < COUNT_OF(cells); i++) {
            fprintf(text.stream, "%s,", number_exact(cells[i]).text);
        }
        fprintf(text.stream, "%d\n", at->rapid);
    }
    return buffer_close(&text);
}
