#!/usr/bin/env python3
"""A port on a pipe: the sampler, the kinematics of table-ac, and the counts.

docs/protocol.md has the lines, and docs/math.md the formulas.
"""

import cmath
import math
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

BAD_JOB = 2  # SB_BAD_JOB in sinebar/types.h
SINGULAR_WIDTH = 1e-13  # nearer vertical than this, the tool's lean is only rounding


class Vec(NamedTuple):
    x: float
    y: float
    z: float


class Sample(NamedTuple):
    u: float
    v: float
    tip: Vec
    axis: Vec


def mix(p: float, a: Vec, q: float, b: Vec) -> Vec:
    return Vec(p * a.x + q * b.x, p * a.y + q * b.y, p * a.z + q * b.z)


def slerp(a: Vec, b: Vec, s: float) -> Vec:
    th = 2 * math.atan2(math.dist(a, b), math.hypot(a.x + b.x, a.y + b.y, a.z + b.z))
    if th == 0:
        return a
    return mix(math.sin((1 - s) * th) / math.sin(th), a, math.sin(s * th) / math.sin(th), b)


class Ramp(NamedTuple):
    jerk_time: float
    rise_time: float

    def clock(self, t: float) -> float:
        """The feed spline's time, t seconds from rest."""
        a, b = self
        if t >= a + b:
            return t - (a + b) / 2
        return (t**3 - max(t - a, 0) ** 3 - max(t - b, 0) ** 3) / (6 * a * b)


class Pace:
    """The timing of one run."""

    def __init__(self, words: list[str]) -> None:
        _, self.piece_count, self.periods = map(int, words[:3])
        self.u, self.duration, *ramps = reals(words[3:])
        self.start, self.stop = Ramp(*ramps[:2]), Ramp(*ramps[2:])

    def clock(self, tick: int, period_ns: int) -> float:
        t = tick * period_ns / 10**9
        end = self.duration + (sum(self.start) + sum(self.stop)) / 2
        left = end - t if tick < self.periods else 0
        if left > sum(self.stop):
            return self.start.clock(t)
        return self.duration - self.stop.clock(left)


class Piece:
    """One parabola of the feed spline."""

    def __init__(self, words: list[str]) -> None:
        self.segment = int(words[0])
        self.u, _, *self.feed, self.time, _ = reals(words[1:])

    def distance(self, clock: float) -> float:
        """From the start of its segment."""
        g0, g1, g2 = self.feed
        t, r = clock - self.time, cmath.sqrt(g1 * g1 - 4 * g0 * g2)
        ratio = (cmath.tanh(r * t / 2) / r).real if r else t / 2
        return self.u + 2 * g0 * ratio / (1 - g1 * ratio)


class Curve:
    """The three splines of one segment."""

    def __init__(self, words: list[str]) -> None:
        self.rests = [word == "1" for word in words[:2]]
        self.length, self.angle, *self.rates, self.u, self.v = reals(words[2:8])
        vectors = [Vec(*reals(words[i : i + 3])) for i in range(8, len(words), 3)]
        self.tip, self.axis = vectors[:6], vectors[6:]

    def weight(self, end: int, x: float) -> float:
        """N or M of "Synchronisation"."""
        if self.rests[end]:
            return x**3
        return x * (x + self.rates[end] * self.length / self.angle * (1 - x))

    def sample(self, u: float, run_u: float) -> Sample:
        tip, points, s = Vec(0, 0, 0), self.axis, 0.0
        for term in reversed(self.tip):
            tip = mix(u, tip, 1, term)
        if self.angle > 0:
            n, m = self.weight(0, u / self.length), self.weight(1, 1 - u / self.length)
            s = n / (n + m)
            while len(points) > 1:
                points = [slerp(a, b, s) for a, b in zip(points, points[1:])]
        return Sample(run_u + self.u + u, self.v + self.angle * s, tip, points[0])


@dataclass
class Job:
    head: dict[str, list[str]] = field(default_factory=dict)  # the words of each other line
    paces: list[Pace] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)
    pieces: list[Piece] = field(default_factory=list)

    def samples(self) -> Iterator[Sample]:
        period_ns, end = int(self.head["job"][0]), 0
        for run, pace in enumerate(self.paces):
            index, end = end, end + pace.piece_count
            # A run's tick 0 is the last of the run before.
            for tick in range(1 if run else 0, pace.periods + 1):
                clock = pace.clock(tick, period_ns)
                while index + 1 < end and clock >= self.pieces[index + 1].time:
                    index += 1
                piece = self.pieces[index]
                yield self.curves[piece.segment].sample(piece.distance(clock), pace.u)


class Table:
    """A C table on an A trunnion. It stays near the tick before, so C must turn less than a
    quarter turn in a tick."""

    def __init__(self, job: Job) -> None:
        *offset, self.tool_length = reals(job.head["setup"])
        self.offset = Vec(*offset)
        self.units = reals(job.head["machine"][1:])
        self.a, self.c = real(job.head["inner"][-1]), real(job.head["outer"][-1])
        # C starts where the tool first leans, on the solution of A's start.
        leans = (q for curve in job.curves for q in curve.axis if is_leaning(q))
        if first := next(leans, None):
            side = math.copysign(1, math.sin(self.a))
            turn = math.atan2(side * first.x, side * first.y) - self.c
            self.c += math.pi - (math.pi - turn) % math.tau

    @staticmethod
    def describes(job: Job) -> bool:
        linear = job.head["linear"]  # for each slide: carries the part, is reversed
        return (
            linear[0::2] == linear[1::2]
            and reals(job.head["inner"][:-1]) == [1, 1, 0, 0, 0, 0, 0]
            and reals(job.head["outer"][:-1]) == [1, 0, 0, 1, 0, 0, 0]
        )

    def joints(self, tip: Vec, q: Vec) -> list[float]:
        if is_leaning(q):
            self.c += math.remainder(math.atan2(q.x, q.y) - self.c, math.pi)
        lean = q.x * math.sin(self.c) + q.y * math.cos(self.c)
        self.a += math.remainder(math.atan2(lean, q.z) - self.a, math.tau)
        d = mix(1, tip, 1, self.offset)
        xy = complex(d.x, d.y) * cmath.rect(1, self.c)
        yz = complex(xy.imag, d.z) * cmath.rect(1, self.a)
        return [xy.real, yz.real, yz.imag + self.tool_length, self.a, self.c]


def is_leaning(q: Vec) -> bool:
    return math.hypot(q.x, q.y) >= SINGULAR_WIDTH


def real(word: str) -> float:
    return float.fromhex(word)


def reals(words: list[str]) -> list[float]:
    return [real(word) for word in words]


def tick_lines(job: Job) -> Iterator[str]:
    table = Table(job)
    for u, v, tip, axis in job.samples():
        joints = table.joints(tip, axis)
        counts = [round(joint / unit) for joint, unit in zip(joints, table.units)]
        numbers = [number.hex() for number in (u, v, *tip, *axis, *joints)]
        yield " ".join(["tick", *numbers, *map(str, counts)])
    yield "end"


def main() -> int:
    job = Job()
    ticks: Iterator[str] = iter(())
    for tag, *words in filter(None, map(str.split, sys.stdin)):
        if tag == "sinebar":
            print("port 1 sampler kinematics counts")
        elif tag in ("job", "machine", "linear", "inner", "outer", "setup"):
            job.head[tag] = words
        elif tag == "pace":
            job.paces.append(Pace(words))
        elif tag == "curve":
            job.curves.append(Curve(words))
        elif tag == "piece":
            job.pieces.append(Piece(words))
        elif tag == "open" and not Table.describes(job):
            print("port.py: this port is for the machine table-ac", file=sys.stderr)
            print("refused", words[0], BAD_JOB, 0)
            break
        elif tag == "open" and job.paces:
            ticks = tick_lines(job)
            print("opened", words[0])
        elif tag == "ticks":
            sys.stdout.writelines(line + "\n" for line in islice(ticks, int(words[0])))
        elif tag == "close":
            break
        elif tag not in ("run", "location", "feed", "coefficients"):
            print("error these requests were not written for sampler,kinematics,counts")
            return 2
        sys.stdout.flush()
    return 0


if __name__ == "__main__":
    sys.exit(main())
