"""Times scikit-rf for Benchmark.ps1. Each line of input is a file pattern; each line of output is the seconds that it took."""
import glob
import sys
import time

import skrf

print(skrf.__version__, flush=True)
for pattern in sys.stdin:
    paths = glob.glob(pattern.strip())
    start = time.perf_counter()
    for path in paths:
        skrf.Network(path).s21.group_delay
    print(time.perf_counter() - start, flush=True)
