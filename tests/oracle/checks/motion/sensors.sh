#!/usr/bin/env bash
# Measured positions give following error and a contour error of their own. Their noise is not motion.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

# sense LAG ASIDE NOISE: add a measured X that is so many ticks late, and a Y that is off in mid-cut.
sense() {
    record 0,0,0 10,0,0 w20
    awk -v lag="$1" -v aside="$2" -v noise="$3" 'BEGIN { print "tick,X_cmd,Y_cmd,Z_cmd,X_fb,Y_fb,Z_fb" } {
        x[NR] = $2
        seed = (seed * 75 + 74) % 65537
        y = ($2 > 4 && $2 < 6) * aside * sin(($2 - 4) * atan2(1, 0)) ^ 2 + noise * (seed / 65537 - 0.5)
        printf "%d,%s,%s,%s,%.6f,%.6f,0.000000\n", $1, $2, $3, $4, x[NR - lag], y
    }' run.txt >sensed.csv
    audit sensed.csv --path-tolerance 0.02 "${@:4}"
}

machine=xyz
gcode "G0 X0 Y0 Z0" "G1 X10 F1200"
sense 10 0 0
passes "a lag along the path is no contour error" contour.measured \
    '(f("contour.following_error") | near(0.2; 1e-4)) and f("contour.measured") < 1e-5'
sense 10 0.015 0
passes "a measured tip within the tolerance" contour.measured 'f("contour.measured") | near(0.015; 1e-3)'
sense 10 0.05 0
fails "and beyond it" contour.measured 'f("contour.tip") < 1e-5 and says("In line 2 the measured tip was 0.05 mm")'
printf '%s\n' '[every-tick]' 'contour.following_error <= 0.1 mm' >claims.ini
sense 2 0 0 --claims claims.ini
passes "a claim on following error" contour.following_error
sense 10 0 0 --claims claims.ini
fails "that a lag refutes" contour.following_error

printf '%s\n' '[machine]' 'base = xyz' '[Y]' 'acceleration = 1000' >limits.ini
machine=limits.ini
sense 0 0 0.004 --columns tick=1,X=X_cmd,Y.measured=Y_fb,Z=Z_cmd
passes "a sensor's noise is not acceleration" joint.Y.acceleration
sense 0 0 0.004 --columns tick=1,X=X_cmd,Y.commanded=Y_fb,Z=Z_cmd
fails "the same noise in a command is" joint.Y.acceleration

gcode "G64 P0.02" "G0 X0 Y0 Z0" "G1 X10 F1200"
machine=xyz
sense 10 0.05 0
audit sensed.csv
passes "the program's own tolerance is of the commands" contour.programmed 'f("contour.measured") | near(0.05; 1e-3)'

finish
