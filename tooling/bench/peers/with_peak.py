"""Runs a script, then prints the process's peak memory as one more line of JSON.

usage: with_peak.py SCRIPT [ARGUMENT...]
"""
import json
import resource
import runpy
import sys

sys.argv.pop(0)
runpy.run_path(sys.argv[0], run_name="__main__")
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print(json.dumps({"peakBytes": peak if sys.platform == "darwin" else 1024 * peak}))
