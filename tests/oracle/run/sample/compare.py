"""compare.py MAT CSV PERIOD: succeed if SciPy reads from the MAT-file exactly the table's numbers."""

import csv
import importlib
import math
import sys

COLUMNS: dict[str, slice] = {
    "Sampled_Arc_Distance": slice(1, 2),
    "Sampled_Position": slice(2, 5),
    "Sampled_Orientation": slice(5, 8),
    "Sampled_Axis_Commands": slice(8, 13),
    "Sampled_Quaternion": slice(13, 17),
}

# Between near ticks, v and the angle between the axes differ by the parameterization error.
ANGLE_SHARE = 2e-3


def main(mat: str, table: str, period_ns: int) -> None:
    loaded = importlib.import_module("scipy.io").loadmat(mat)
    found = {name: value.tolist() for name, value in loaded.items() if name[0] != "_"}
    with open(table, encoding="ascii") as stream:
        rows = [[float(cell) for cell in row] for row in list(csv.reader(stream))[1:]]
    wanted = {name: [row[at] for row in rows] for name, at in COLUMNS.items() if rows[0][at]}
    wanted["Sampled_Time"] = [[row[0] * period_ns / 1e9] for row in rows]
    angles = [v for (v,) in found.pop("Sampled_Angular_Arc_Distance")]
    assert found == wanted and len(angles) == len(rows)
    assert (angles[0] == 0) == (rows[0][0] == 0)
    for i in range(1, len(rows)):
        step = 2 * math.asin(math.dist(rows[i - 1][5:8], rows[i][5:8]) / 2)
        assert math.isclose(angles[i] - angles[i - 1], step, rel_tol=ANGLE_SHARE)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]))
