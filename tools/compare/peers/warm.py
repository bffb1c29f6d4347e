"""`warm.py TASK SIZE` times one operation of GMP or MPFR in a process that has done it before.

It prints the least seconds and then the result, in the form that `src/warm.rs` gives it.
"""

import math
import sys
import time
from collections.abc import Callable
from typing import Any

import gmpy2

# Long results are compared modulo this prime.
PRIME = 2**61 - 1
SECONDS = 0.2


def least(work: Callable[[], Any], batch: int) -> float:
    """The least mean time of a batch, over at least two batches."""
    times: list[float] = []
    while len(times) < 2 or sum(times) < SECONDS:
        start = time.perf_counter()
        for _ in range(batch):
            work()
        times.append(time.perf_counter() - start)
    return min(times) / batch


def product(words: int) -> tuple[float, str]:
    """The product of the last words of two powers."""
    a, b = (gmpy2.f_mod_2exp(gmpy2.mpz(k) ** (41 * words), 64 * words) for k in (3, 5))
    return least(lambda: a * b, 1 + 4096 // words), str(a * b % PRIME)


def root(digits: int) -> tuple[float, str]:
    """The first binary digits of the root of 1/2, once."""
    radicand = gmpy2.mpz(1) << (2 * digits - 1)
    start = time.perf_counter()
    result = gmpy2.isqrt(radicand)
    return time.perf_counter() - start, str(result % PRIME)


def function(name: str, places: int) -> tuple[float, str]:
    """A function of the root of 3, from the integer to its digits."""
    gmpy2.get_context().precision = math.ceil((places + 20) * math.log2(10))
    apply, sqrt = getattr(gmpy2, "log" if name == "ln" else name), gmpy2.sqrt
    seconds = least(lambda: apply(sqrt(3)).digits(10, places), 100)
    return seconds, f"{apply(sqrt(3)):.{places}f}"


def main() -> None:
    """Times one task."""
    task, size = sys.argv[1], int(sys.argv[2])
    integer = {"product": product, "root": root}.get(task)
    print(*(integer(size) if integer else function(task, size)), sep="\n")


if __name__ == "__main__":
    main()
