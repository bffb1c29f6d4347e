"""`libraries.py LIBRARY PLACES GUARD WORD...` evaluates a postfix formula with MPFR or Arb.

It prints the seconds that took and then the decimal, or `lacks NAME`. The working precision is
PLACES + GUARD decimal digits. Arb doubles it until its ball is narrow enough.
"""

import math
import operator
import sys
import time
from collections.abc import Callable
from typing import Any

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}


def evaluate(words: list[str], call: Callable[..., Any]) -> Any:
    """The value of `words`. `call(name, *arguments)` is the library's function of that name."""
    stack: list[Any] = []
    for word in words:
        name = word.rstrip("0123456789")
        count = int(word[len(name) :] or 0)
        if name == "":
            value = call("integer", count)
        elif name == "pi":
            value = call("pi")
        elif name == "e":
            value = call("e")
        elif name in OPERATORS:
            right = stack.pop()
            value = OPERATORS[name](stack.pop(), right)
        elif name == "^":
            value = call("power", stack.pop(), count)
        elif name == "root":
            value = call("root", stack.pop(), count)
        elif name == "roots":
            value = call("roots", count)
        elif name == "hyper":
            z = stack.pop()
            lower, upper = ([stack.pop() for _ in range(n)] for n in (count % 10, count // 10))
            value = call("hypgeom", z, upper, lower)
        elif name == "logistic":
            value, rate = stack.pop(), call("integer", 15) / 4
            for _ in range(count):
                value = rate * value * (1 - value)
        else:
            value = call("log" if name == "ln" else name, stack.pop())
        stack.append(value)
    return stack.pop()


def mpfr() -> Callable[[list[str], int, int], str]:
    """Loads MPFR, and returns a function from words, places and bits to the scaled result."""
    import gmpy2

    def power(x: Any, n: int) -> Any:
        # A power of an integer stays exact, however long it is.
        return gmpy2.mpfr(gmpy2.mpz(x) ** n, 1) if x.is_integer() else x**n

    special: dict[str, Callable[..., Any]] = {
        "integer": gmpy2.mpfr,
        "pi": gmpy2.const_pi,
        "e": lambda: gmpy2.exp(1),
        "power": power,
        "root": gmpy2.rootn,
        "roots": lambda n: sum(map(gmpy2.sqrt, range(1, n + 1))),
    }

    def run(words: list[str], places: int, bits: int) -> str:
        gmpy2.get_context().precision = bits
        x = evaluate(words, lambda name, *xs: (special.get(name) or getattr(gmpy2, name))(*xs))
        return str(gmpy2.mpz(x * gmpy2.mpz(10) ** places))

    return run


def arb() -> Callable[[list[str], int, int], str]:
    """Loads Arb, and returns a function from words, places and bits to the scaled result."""
    import flint

    ball: Any = flint.arb

    def power(x: Any, n: int) -> Any:
        return ball(x.unique_fmpz() ** n) if x.is_exact() else x**n

    special: dict[str, Callable[..., Any]] = {
        "integer": ball,
        "e": ball.const_e,
        "power": power,
        "roots": lambda n: sum(ball(k).sqrt() for k in range(1, n + 1)),
    }

    def run(words: list[str], places: int, bits: int) -> str:
        while True:
            flint.ctx.prec = bits
            x = evaluate(words, lambda name, *xs: (special.get(name) or getattr(ball, name))(*xs))
            scaled = x * flint.fmpz(10) ** places
            if scaled.is_finite() and scaled.rad() < 0.5:
                return str(scaled.mid().floor().unique_fmpz())
            bits *= 2

    return run


def main() -> None:
    """Times one formula."""
    library, places, guard, *words = sys.argv[1:]
    if library == "MPFR" and any(word.startswith("logistic") for word in words):
        print("lacks error bounds")
        return
    run = {"MPFR": mpfr, "Arb": arb}[library]()
    start = time.perf_counter()
    scaled = run(words, int(places), math.ceil((int(places) + int(guard)) * math.log2(10)))
    print(f"{time.perf_counter() - start}\n{scaled}e-{places}")


if __name__ == "__main__":
    main()
