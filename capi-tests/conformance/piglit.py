"""Run a list of piglit's tests (Debian's piglit package) on the library. A skip counts as failed."""

import concurrent.futures
import contextlib
import queue
import re
import shlex
import subprocess
import sys
import sysconfig
from pathlib import Path

import harness

WORKERS = 2
PIGLIT = Path("/usr/lib") / sysconfig.get_config_var("MULTIARCH") / "piglit"


def run_test(line: str, env: dict[str, str], seconds: float) -> tuple[str, str]:
    """Run one line of a list, `PLATFORM PROGRAM ARG...`; returns its result and its output."""
    platform, program, *arguments = shlex.split(line)
    env = env | {"PIGLIT_PLATFORM": platform, "PIGLIT_SOURCE_DIR": str(PIGLIT)}
    try:
        done = subprocess.run(
            [PIGLIT / "bin" / program, *arguments],
            cwd=PIGLIT,
            env=env,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=seconds,
        )
    except subprocess.TimeoutExpired:
        return "timeout", ""
    output = done.stdout.decode(errors="replace")
    results = re.findall(r'PIGLIT: {"result": "(\w+)"', output)
    if not results or (results[-1] == "pass" and done.returncode):
        return "crash", output
    return results[-1], output


def main() -> int:
    options = harness.parser(__doc__)
    options.add_argument("lists", nargs="+", type=Path)
    options.add_argument("--need", type=float, default=100.0, help="least percentage passed")
    options.add_argument("--timeout", type=float, default=150.0, help="seconds for one test")
    options.add_argument("-v", "--verbose", action="store_true", help="print failed tests' output")
    options.add_argument("--every", type=int, default=1, metavar="N", help="run one test in N")
    args = options.parse_args()
    lines = [
        line
        for path in args.lists
        for line in path.read_text().splitlines()
        if line and not line.startswith("#") and re.search(args.only, line)
    ][:: args.every]
    if not lines:
        sys.exit("no test matches")

    with contextlib.ExitStack() as stack:
        env = harness.environment(args.lib, stack.enter_context(harness.scratch()))
        # A display for each worker: tests that read the front buffer must not overlap.
        displays: queue.Queue[str] = queue.Queue()
        for _ in range(WORKERS):
            displays.put(stack.enter_context(harness.x_server("1920x1200")))

        def run(line: str) -> tuple[str, str]:
            display = displays.get()
            try:
                return run_test(line, env | {"DISPLAY": display}, args.timeout)
            finally:
                displays.put(display)

        pool = stack.enter_context(concurrent.futures.ThreadPoolExecutor(WORKERS))
        passed = crashed = 0
        for line, (result, output) in zip(lines, pool.map(run, lines), strict=True):
            passed += result == "pass"
            crashed += result in ("crash", "timeout")
            if result != "pass":
                print(f"{result:8}{line}", flush=True)
                if args.verbose:
                    print(output[-2000:])

    print(f"{passed} passed, {len(lines) - passed} failed")
    return int(crashed > 0 or 100 * passed < args.need * len(lines))


if __name__ == "__main__":
    sys.exit(main())
