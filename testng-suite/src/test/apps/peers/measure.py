"""Runs a command, then prints its elapsed milliseconds and its peak resident megabytes."""

import resource
import subprocess
import sys
import time

start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True)
print((time.perf_counter() - start) * 1000)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)
