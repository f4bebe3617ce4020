"""Times scikit-rf for Benchmark.ps1. Each line of input is a file pattern; each line of output is the seconds that it took.

With a pattern as its argument, it times that once, together with the import of scikit-rf.
"""
import glob
import sys
import time

STARTED = time.perf_counter()

import skrf


def read(pattern: str) -> None:
    for path in glob.glob(pattern):
        skrf.Network(path).s21.group_delay


if len(sys.argv) > 1:
    read(sys.argv[1])
    print(time.perf_counter() - STARTED)
    sys.exit()

print(skrf.__version__, flush=True)
for line in sys.stdin:
    start = time.perf_counter()
    read(line.strip())
    print(time.perf_counter() - start, flush=True)
