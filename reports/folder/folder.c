/* The report's folder: staged whole, then swapped into place. */
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "reports/folder/gallery.h"
#include "reports/folder/survey.h"
#include "reports/folder/swap.h"
#include "reports/interrupt.h"
#include "reports/report.h"

static const char PAGE_NAME[] = "index.html";
static const char JSON_NAME[] = "results.json";
static const char TAP_NAME[] = "results.tap";

static const struct {
    const char *name;
    void (*write)(FILE *stream, const results *all);
    bool for_ci;
} DOCUMENTS[] = {
    {JSON_NAME, report_json, false},
    {TAP_NAME, report_tap, false},
    {"junit.xml", report_junit, true},
    {"summary.md", report_markdown, true},
};

/* Runs that share a folder take turns, where the file system has locks. Close it to unlock. */
static int folder_lock(const char *folder)
{
    const int lock = open(folder, O_RDONLY | O_CLOEXEC);
    if (lock >= 0) {
        flock(lock, LOCK_EX);
    }
    return lock;
}

static bool documents_stage(stage *staged, const results *all, const gallery *pictures,
                            problem *error)
{
    buffer content;
    page_write(buffer_open(&content), all, pictures);
    if (!stage_put_buffer(staged, PAGE_NAME, &content, error)) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(DOCUMENTS); i++) {
        if (all->for_ci || !DOCUMENTS[i].for_ci) {
            DOCUMENTS[i].write(buffer_open(&content), all);
            if (!stage_put_buffer(staged, DOCUMENTS[i].name, &content, error)) {
                return false;
            }
        }
    }
    const attachment *extra = &all->attached;
    if (extra->name != NULL &&
        !stage_put(staged, extra->name, extra->text, strlen(extra->text), error)) {
        return false;
    }
    manifest_write(buffer_open(&content), &staged->files);
    return stage_put_buffer(staged, MANIFEST_NAME, &content, error);
}

static bool report_stage(stage *staged, const results *all, problem *error)
{
    gallery pictures;
    const bool written = gallery_stage(&pictures, staged, all, error) &&
                         documents_stage(staged, all, &pictures, error);
    gallery_clear(&pictures);
    return written;
}

/* A byte under each name that every report has, which also finds a disk that is already full. */
static bool trial_stage(stage *staged, problem *error)
{
    return stage_put(staged, PAGE_NAME, "\n", 1, error) &&
           stage_put(staged, JSON_NAME, "\n", 1, error) &&
           stage_put(staged, TAP_NAME, "\n", 1, error);
}

/* With no results, this is a trial: it takes every step but the swap. */
static bool folder_fill(const report_target *target, const results *all, problem *error)
{
    interrupt_defer();
    stage staged;
    bool done = stage_open(&staged, target->folder, error) &&
                (all != NULL ? report_stage(&staged, all, error) : trial_stage(&staged, error));
    if (done) {
        const int lock = folder_lock(target->folder);
        manifest earlier;
        done = survey_folder(&earlier, target, &staged.files, error) &&
               stage_may_go_on(&staged, error) &&
               (all == NULL || swap_reports(&staged, &earlier, error));
        manifest_clear(&earlier);
        if (lock >= 0) {
            close(lock);
        }
    }
    stage_close(&staged);
    interrupt_resume();
    return done;
}

bool report_folder_check(const report_target *target, problem *error)
{
    return folder_fill(target, NULL, error);
}

bool report_folder_write(const report_target *target, const results *all, problem *error)
{
    return folder_fill(target, all, error);
}
