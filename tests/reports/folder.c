/* What a report does to its folder. A stand-in for gnuplot keeps these quick. */
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "reports/folder/swap.h"
#include "tests/reports/fixture.h"
#include "tests/reports/scratch.h"
#include "tests/support/tap.h"

static const char DRAWS[] = "echo '<svg></svg>'";
static const report_target OUT = {.folder = "out"};

static fixture made;
static problem error;

/* Write a passing report to "out", change it, and copy it. The next report would fail. */
static void earlier_prepare(const char *change)
{
    fixture_init(&made);
    gnuplot_replace(DRAWS);
    if (!shell_ok("rm -rf out before") || !report_folder_write(&OUT, &made.all, &error) ||
        !shell_ok("(cd out && %s) && cp -RP out before", change)) {
        tap_bail("cannot prepare an earlier report");
    }
    made.all.verdict = VERDICT_FAIL;
}

static bool earlier_is_whole(void)
{
    return shell_ok("diff -r before out >&2");
}

static void test_writing(void)
{
    earlier_prepare("echo mine >notes.txt && rm results.tap");
    made.picture.name = "other";
    tap_ok(report_folder_check(&OUT, &error) && earlier_is_whole(), "a check changes nothing");
    tap_ok(
        report_folder_write(&OUT, &made.all, &error) &&
            shell_ok("cd out && grep -q 'not ok' results.tap && test \"$(LC_ALL=C ls -A | xargs)\" "
                     "= '.sinebar-files index.html notes.txt other-1a.dat other.gp other.svg "
                     "results.json results.tap'"),
        "a second report leaves the user's file, and no stale plot");
    tap_ok(report_folder_check(&(report_target){.folder = "a/b/c"}, &error) &&
               access("a", F_OK) != 0,
           "a check of a missing folder leaves none");
    tap_ok(scratch_report("a/b//c/", &made.all, &error) && access("a/b/c/index.html", R_OK) == 0,
           "missing parents are made");
    tap_ok(scratch_report(".", &made.all, &error) && access("index.html", R_OK) == 0,
           "the folder may be the current one");
    made.picture.name = "../escape";
    tap_ok(!scratch_report("d/e", &made.all, &error) && access("d", F_OK) != 0,
           "a failure takes away the folders that it made");
}

static void refusal_expect(const report_target *target, const char *cause, const char *description)
{
    tap_ok(!report_folder_check(target, &error) && text_has(error.text, cause) &&
               !report_folder_write(target, &made.all, &error) && text_has(error.text, cause) &&
               earlier_is_whole(),
           "%s is refused", description);
}

static void test_refusals(void)
{
    earlier_prepare("rm .sinebar-files");
    refusal_expect(&OUT, "did not write", "a user's index.html");
    earlier_prepare("echo '# mine' >>error.gp");
    refusal_expect(&OUT, "has changed", "a script that the user edited");
    earlier_prepare("mv results.json ../kept && ln -s ../kept results.json");
    refusal_expect(&OUT, "has changed", "a symbolic link");
    earlier_prepare("printf '%064d  ../kept\\n' 0 >>.sinebar-files");
    refusal_expect(&OUT, "not a list", "a manifest that leads out of the folder");
    earlier_prepare("ln -s out/error-1a.dat ../path.csv");
    refusal_expect(&(report_target){"out", (const char *const[]){"path.csv"}, 1, NULL}, "an input",
                   "an input under another name");
    refusal_expect(&(report_target){.folder = "out/index.html/x"}, "cannot make",
                   "a file as folder");
    refusal_expect(&(report_target){.folder = ""}, "empty name", "an empty name");

    earlier_prepare("echo mine >other.svg");
    made.picture.name = "other";
    tap_ok(!report_folder_write(&OUT, &made.all, &error) && text_has(error.text, "out/other.svg") &&
               earlier_is_whole(),
           "a user's file with a plot's name is refused");
}

static void test_unwritable(void)
{
    if (geteuid() == 0) {
        tap_skip("root can write to any folder");
        return;
    }
    earlier_prepare("chmod a-w .");
    refusal_expect(&OUT, "cannot write", "an unwritable folder");
    shell_ok("chmod u+w out before");
}

static void test_full_disk(void)
{
    earlier_prepare("true");
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, usual.rlim_max});
    const bool written = report_folder_write(&OUT, &made.all, &error);
    setrlimit(RLIMIT_FSIZE, &usual);
    tap_ok(!written && text_has(error.text, "cannot write") && earlier_is_whole(),
           "a write that fails leaves the earlier report");
}

static void test_failed_swap(void)
{
    earlier_prepare("mkdir blocked");
    stage staged;
    manifest earlier = {0};
    manifest_add(&earlier, "index.html", "", 0);
    const bool refused = stage_open(&staged, "out", &error) &&
                         stage_put(&staged, "blocked", "x", 1, &error) &&
                         stage_put(&staged, "index.html", "x", 1, &error) &&
                         !swap_reports(&staged, &earlier, &error);
    stage_close(&staged);
    manifest_clear(&earlier);
    tap_ok(refused && earlier_is_whole(), "a swap that fails half-way is undone");
}

static void test_signal(int number, const char *gnuplot)
{
    earlier_prepare("true");
    gnuplot_replace(gnuplot);
    fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        signal(number, SIG_DFL);
        _exit(report_folder_write(&OUT, &made.all, &error));
    }
    int status = 0;
    tap_ok(child > 0 && waitpid(child, &status, 0) == child && WIFSIGNALED(status) &&
               WTERMSIG(status) == number && earlier_is_whole(),
           "signal %d ends the program, and leaves the earlier report", number);
}

static void test_no_plots(const char *gnuplot, const char *cause)
{
    earlier_prepare("true");
    gnuplot_replace(gnuplot);
    const bool written = scratch_report("out", &made.all, &error);
    gnuplot_restore();
    tap_ok(written && shell_ok("grep -q 'plots are missing.*%s' warnings && cd out && "
                               "grep -q 'plots are missing.*%s' index.html && "
                               "test -s error.gp && test ! -e error.svg",
                               cause, cause),
           "the report is written, and says: %s", cause);
}

int main(void)
{
    scratch_enter();
    test_writing();
    test_refusals();
    test_unwritable();
    test_full_disk();
    test_failed_swap();
    test_signal(SIGINT, "kill -INT $PPID; exec sleep 100");
    test_signal(SIGTERM, "kill -TERM $PPID; exec sleep 100");
    test_no_plots(NULL, "could not be run");
    test_no_plots("echo '<svg></svg>'; exit 1", "failed with status 1");
    test_no_plots("echo '<svg>'", "no whole picture");
    scratch_leave();
    return tap_done();
}
