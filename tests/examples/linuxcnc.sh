#!/usr/bin/env bash
# LinuxCNC's own kinematics modules, through the adapter.
# shellcheck source=tests/examples/setting.sh
. "$(dirname "$0")/setting.sh"

port=examples/linuxcnc.so
path=(short.csv --period 20ms --feed 4000)

# module_passes MODULE MACHINE
module_passes() {
    passes "$port" "${path[@]}" --machine "$2" &&
        gives 0 'f("jacobian.disagreement") <= 1 and f("sweep.tip_error") <= 1e-9' &&
        grep -q "$1: forward after inverse" err
}

# pin_fails MACHINE PIN=VALUE
pin_fails() {
    SINEBAR_LINUXCNC_PINS=$2 run check "${path[@]}" --machine "examples/linuxcnc/$1.ini" \
        --port "$port" --format json
    gives 1 '.diagnosis.stage == "kinematics" and .diagnosis.first.tick == 0
        and (failed | contains(["error.tip", "jacobian.disagreement"]))'
}

# A mock of 5axiskins for a vertical tool, whose forward kinematics are off by a micrometre.
forward_fault_fails() {
    cc -shared -fPIC -o 5axiskins.so -x c - <<'END' || return
int hal_pin_float_newf(int, double **, int, const char *, ...);
static double *pin;
int rtapi_app_main(void) { return hal_pin_float_newf(0, &pin, 1, "mock.pivot-length"); }
int kinematicsInverse(const double *p, double *j) { for (int i = 0; i < 3; i++) j[i] = p[i]; return 0; }
int kinematicsForward(const double *j, double *p) { kinematicsInverse(j, p); p[0] += 1e-3; return 0; }
END
    SINEBAR_LINUXCNC_MODULES=$scratch run check "$datasets/five-points.csv" --period 100ms \
        --machine linuxcnc-5axis --port "$port" --format json
    gives 1 '.verdict == "fail"' && grep -q 'misses the tip by up to 0.001 mm' err
}

ok "the adapter builds with no warning" examples_make linuxcnc.so
printf '[machine]\nbase = linuxcnc-5axis\n[B]\npivot = 5, 0, 250\n' >aside.ini
printf '[machine]\nbase = linuxcnc-xyzac\n[X]\ndirection = -X\n' >reversed.ini
for machine in table-ab aside.ini reversed.ini; do
    ok "it refuses $machine" is_refused 'no module describes' "$port" --machine "$machine"
done
SINEBAR_LINUXCNC_MODULES=$scratch ok "it names a missing module" \
    is_refused 'cannot load.*xyzac-trt-kins.so' "$port" --machine linuxcnc-xyzac
ok "wrong forward kinematics fail" forward_fault_fails

if [ -e /usr/lib/linuxcnc/modules/5axiskins.so ]; then
    for pair in xyzac:xyzac-trt-kins xyzbc:xyzbc-trt-kins 5axis:5axiskins; do
        machine=${pair%:*} module=${pair#*:}
        ok "$module passes with offsets" module_passes "$module" "examples/linuxcnc/$machine.ini"
        [ -n "${SINEBAR_SANITIZED:-}" ] ||
            ok "and with none" module_passes "$module" "linuxcnc-$machine"
    done
    ok "a forgotten tool-offset fails" pin_fails xyzbc 'x-offset=-20 tool-offset=0'
    if [ -z "${SINEBAR_SANITIZED:-}" ]; then
        ok "a y-offset that is 1 um out fails" pin_fails xyzac y-offset=20.001
        ok "a pivot-length that is 1 um out fails" pin_fails 5axis pivot-length=255.001
    fi
    for words in pivot-length=1 y-offset y-offset=2mm; do
        SINEBAR_LINUXCNC_PINS=$words ok "the setting $words is refused" \
            is_refused 'expected PIN=NUMBER' "$port" --machine linuxcnc-xyzac
    done
else
    skip "LinuxCNC's modules are not run: install linuxcnc-uspace"
fi

finish
