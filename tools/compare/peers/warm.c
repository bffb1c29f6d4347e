/* `warm TASK SIZE` times one operation of GMP or Arb in a process that has done it before.
 * It prints the least seconds and then the result, in the form that `src/warm.rs` gives it. */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <gmp.h>

#include <flint/arb.h>
#include <flint/arb_hypgeom.h>

/* Long results are compared modulo this prime. */
#define PRIME ((1UL << 61) - 1)
#define SECONDS 0.2
#define ARGUMENTS 200
/* A function gets at least so many batches, so that both sides have made their tables. */
#define WARM_BATCHES 8

static long size, bits;
static mpz_t a, b, c;
static arb_t value;
static arb_ptr arguments;
static char *digits;
static void (*function)(arb_t, const arb_t, slong);

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

/* Prints the least mean time of a batch, over at least two batches. The work is told its number. */
static void least(void (*work)(long), long batch) {
    double best = INFINITY, total = 0;
    for (long round = 0; round < (batch == ARGUMENTS ? WARM_BATCHES : 2) || total < SECONDS; round++) {
        double start = now();
        for (long k = 0; k < batch; k++) work(k);
        double time = now() - start;
        best = fmin(best, time);
        total += time;
    }
    printf("%g\n", best / batch);
}

static void product(long k) { mpz_mul(c, a, b); }

static void root(long k) { mpz_sqrt(c, a); }

static void bare_root_of_two(long k) { arb_sqrt_ui(value, 2, bits); }

static void root_of_two(long k) {
    bare_root_of_two(k);
    flint_free(digits);
    digits = arb_get_str(value, size + 1, ARB_STR_NO_RADIUS);
}

/* Neither this nor the next makes its argument or converts its result. */
static void of_double(long k) { function(value, arguments + k, bits); }

static void of_root(long k) {
    arb_sqrt(value, arguments + k, bits);
    function(value, value, bits);
}

static int time_function(const char *task) {
    const char *names[] = {"exp", "ln", "sin", "atan", "gamma", "erf"};
    void (*functions[])(arb_t, const arb_t, slong) = {
        arb_exp, arb_log, arb_sin, arb_atan, arb_gamma, arb_hypgeom_erf,
    };
    for (int i = 0; i < 6; i++)
        if (!strcmp(task, names[i])) function = functions[i];
    if (!function) return 2;
    arguments = _arb_vec_init(ARGUMENTS);
    for (long k = 0; k < ARGUMENTS; k++)
        arb_set_d(arguments + k, 0.3 + 2.5 * fmod((k + 1) * 0.6180339887498949, 1));
    void (*work)(long) = size ? of_root : of_double;
    least(work, ARGUMENTS);
    work(0);
    puts(arb_get_str(value, size + 20, ARB_STR_NO_RADIUS | ARB_STR_MORE));
    return 0;
}

int main(int count, char **words) {
    if (count != 3) return 2;
    const char *task = words[1];
    size = atol(words[2]);
    bits = size ? (long)ceil(size * log2(10)) + 8 : 64;
    mpz_inits(a, b, c, NULL);
    arb_init(value);
    if (!strcmp(task, "product")) {
        mpz_ui_pow_ui(a, 3, 41 * size);
        mpz_ui_pow_ui(b, 5, 41 * size);
        mpz_fdiv_r_2exp(a, a, 64 * size);
        mpz_fdiv_r_2exp(b, b, 64 * size);
        least(product, 1 + 4096 / size);
    } else if (!strcmp(task, "root")) {
        mpz_setbit(a, 2 * size - 1);
        least(root, 1);
    } else if (!strcmp(task, "sqrt2") || !strcmp(task, "bare-sqrt2")) {
        least(strcmp(task, "sqrt2") ? bare_root_of_two : root_of_two, 1);
        root_of_two(0);
        puts(digits);
        return 0;
    } else {
        return time_function(task);
    }
    printf("%lu\n", mpz_fdiv_ui(c, PRIME));
    return 0;
}
