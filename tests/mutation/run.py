"""usage: /usr/bin/python3 tests/mutation/run.py [PATTERN]

Mutate the code that judges, and list the mutants that no test notices (docs/development.md). It needs
python3-clang and a built tree, and works in build-mutation/. PATTERN picks mutants by their text.
"""

import hashlib
import json
import os
import re
import signal
import subprocess
import sys
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

from instrument import instrument

ROOT = Path(__file__).resolve().parents[2]
TREE = ROOT / "build-mutation"
BUILD = TREE / "build"
PATIENCE = 20.0  # seconds of tests for each mutant

# These judge nothing that a quicker test does not.
LEFT_OUT = re.compile(
    r"tests/(impl|ref|examples|release"
    r"|oracle/(base|program|spline/job-r|controllers/rivals|checks/reference/equality))"
)


@dataclass
class Test:
    name: str
    seconds: float
    met: dict[str, float]  # how many seconds it takes to meet each value
    kills: Counter[str] = field(default_factory=Counter)  # by file


@dataclass
class Mutant:
    setting: str
    text: str
    changes: list[str]  # the values that it changes

    @property
    def file(self) -> str:
        return self.text.split(":")[0]

    def matches(self, *starts: str) -> bool:
        return self.text.startswith(starts) or re.sub(r":\d+ ", " ", self.text).startswith(starts)


def words(*command: str) -> list[str]:
    return subprocess.check_output(command, text=True).split()


def make_says(build: Path, target: str) -> list[str]:
    """Only the last line: make may first report that it writes its Makefile again."""
    command = ["make", "-s", "--no-print-directory", "-C", str(build), target]
    return subprocess.check_output(command, text=True).splitlines()[-1].split()


def lines_of(name: str) -> list[str]:
    lines = (ROOT / "tests/mutation" / name).read_text().splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def tree_build() -> dict[str, str]:
    judges = {line.split()[0]: line.split()[1:] for line in lines_of("judges.txt")}
    flags = make_says(ROOT / "build", "print-flags")
    files, places = instrument(judges, flags)
    for path in map(Path, words("git", "ls-files", "--cached", "--others", "--exclude-standard")):
        content, copy = files.get(path) or path.read_bytes(), TREE / path
        if not copy.exists() or copy.read_bytes() != content:
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(content)
            copy.chmod(path.stat().st_mode)
    if not (BUILD / "Makefile").exists():
        script = "autoreconf -i && mkdir -p build && cd build && ../configure -q CFLAGS='-O2 -w'"
        subprocess.run(script, shell=True, cwd=TREE, check=True, capture_output=True)
    make = ["make", "-s", f"-j{os.cpu_count()}", "check", "TESTS="]
    subprocess.run(make, cwd=BUILD, check=True, stdout=subprocess.DEVNULL)
    return places


def test_passes(name: str, limit: float, **settings: str) -> bool:
    """It is stopped at its first failure, or when it hangs."""
    with subprocess.Popen(
        ["bash", str(TREE / name)] if name.endswith(".sh") else [str(BUILD / name)],
        cwd=BUILD,
        env={**os.environ, "SINEBAR_SOURCE": str(TREE), "SINEBAR_BUILD": str(BUILD), **settings},
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as process:
        timer = threading.Timer(limit, os.killpg, (process.pid, signal.SIGTERM))
        timer.start()
        if any(line.startswith(b"not ok") for line in process.stdout or ()):
            os.killpg(process.pid, signal.SIGTERM)
        timer.cancel()
        return process.wait() == 0


def test_source(name: str) -> bytes:
    return (TREE / (name if name.endswith(".sh") else name + ".c")).read_bytes()


def test_survey(name: str, places: dict[str, str]) -> Test:
    """What a test meets with no mutant. That is kept until the test or the sites change."""
    stamp = hashlib.sha256(test_source(name) + json.dumps(places).encode()).hexdigest()
    kept = BUILD / f"survey-{stamp}"
    if not kept.exists():
        log = kept.with_suffix(".log")
        log.write_text("")
        start = time.monotonic()
        if not test_passes(name, 600, SINEBAR_MUTANT_LOG=str(log)):
            sys.exit(f"{name} fails with no mutant")
        lines = [line.split(" ", 1) for line in log.read_text().splitlines()]
        met = {value: float(when) - start for when, value in reversed(lines)}
        kept.write_text(json.dumps([time.monotonic() - start, met]))
    return Test(name, *json.loads(kept.read_text()))


def mutants_list(places: dict[str, str], tests: list[Test]) -> list[Mutant]:
    """A check is made to pass. A condition is flipped, and held at the value that more tests meet."""
    keys = {line[:-2] for test in tests for line in test.met if line[-2:] in ("=0", "=1")}
    keys |= set(places) - {key.split()[0] for key in keys}
    mutants = []
    for key in sorted(keys, key=lambda one: places.get(one, one)):
        values = [f"{key}=0", f"{key}=1"]
        if key.isdigit():
            counts = [sum(value in test.met for test in tests) for value in values]
            usual = int(counts[1] > counts[0])
            mutants.append(Mutant(f"{key}=flip", f"{places[key]}: flipped", values))
            mutants.append(Mutant(values[usual], f"{places[key]}: held at {usual}", [values[1 - usual]]))
        else:
            mutants.append(Mutant(values[1], f"{key}: dropped", values[:1]))
    return mutants


def kill_record(mutant: Mutant, test: Test) -> Path:
    """A kill stands until the mutant's file or the test changes."""
    source = (ROOT / mutant.file).read_bytes() + test_source(test.name)
    return BUILD / f"kill-{hashlib.sha256(source + mutant.text.encode()).hexdigest()}"


def mutant_survives(mutant: Mutant, tests: list[Test]) -> bool:
    """Tests that meet it soon go first, and more so if they are of its folder or have killed in its file."""
    if any(kill_record(mutant, test).exists() for test in tests):
        return False

    def cost(test: Test) -> float:
        folder = str(Path(mutant.file).parent)
        soonest = min(test.met.get(value, test.seconds) for value in mutant.changes)
        promise = (8 if folder in test.name else 1) * (1 + min(test.kills[mutant.file], 3))
        return (soonest + test.seconds / 3) / promise

    meeting = [test for test in tests if any(value in test.met for value in mutant.changes)]
    spent = 0.0
    for test in sorted(meeting, key=cost):
        if spent > PATIENCE:
            break
        if not test_passes(test.name, 30 + 5 * test.seconds, SINEBAR_MUTANT=mutant.setting):
            print(f"killed   {mutant.text}, by {test.name}", flush=True)
            test.kills[mutant.file] += 1
            kill_record(mutant, test).touch()
            return False
        spent += test.seconds
    print(f"SURVIVED {mutant.text}{'' if meeting else '; no test meets it'}", flush=True)
    return True


def main() -> None:
    os.chdir(ROOT)
    places = tree_build()
    names = make_says(BUILD, "print-tests")
    names = [name for name in names if not LEFT_OUT.match(name)]
    pattern = sys.argv[1] if len(sys.argv) > 1 else ""
    harmless = lines_of("harmless.txt")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        tests = list(pool.map(lambda name: test_survey(name, places), names))
        every = mutants_list(places, tests)
        stale = [entry for entry in harmless if not any(one.matches(entry) for one in every)]
        for entry in stale:
            print(f"STALE    {entry}, in harmless.txt, matches no mutant", flush=True)
        mutants = [one for one in every if re.search(pattern, one.text)]
        run = [one for one in mutants if not one.matches(*harmless)]
        survivors = sum(pool.map(lambda one: mutant_survives(one, tests), run))
    print(f"{len(run) - survivors} of {len(run)} mutants were killed; {len(mutants) - len(run)} are harmless")
    sys.exit(survivors > 0 or len(stale) > 0)


main()
