//! The crate as its users meet it: odd operands, refusals, cancellation, locks and foreign pools.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Barrier, Mutex, mpsc};
use std::time::Duration;

use rayon::prelude::*;

const NONE: [u64; 0] = [];

#[test]
fn zero_and_padding() {
    assert_eq!(sd_mul::mul(&[0, 0], &[7]), NONE);
    assert_eq!(sd_mul::mul(&[0, 3, 0], &[0, 0, 5, 0]), [0, 0, 0, 15]);
    assert_eq!(sd_mul::pow(&[], 0), [1]);
    assert_eq!(sd_mul::pow(&[1], u64::MAX), [1]);
    assert_eq!(sd_mul::pow(&[2, 0], 129), [0, 0, 2]);
    assert_eq!(sd_mul::div(&[], &[1; 500]), NONE);
    assert_eq!(sd_mul::div(&[1; 499], &[1; 500]), NONE);
    assert_eq!(sd_mul::div_rem(&[7, 0], &[2, 0, 0]), (vec![3], vec![1]));
    assert_eq!(sd_mul::sqrt(&[0; 999]), NONE);
    assert_eq!(sd_mul::to_digits(&[], 36), "0");
    assert_eq!(sd_mul::fraction_to_digits(&[1 << 60], 10, 6), "062500");
}

#[test]
fn long_operations_undo_each_other() {
    let power = |base, exponent| sd_mul::pow(&[base], exponent);
    let (a, b) = (power(3, 3_000_000), power(7, 1_000_000));
    let mut product = sd_mul::mul(&a, &b);
    product[0] -= 1;
    let less_one = |a: &[u64]| [&[a[0] - 1], &a[1..]].concat();
    assert!(sd_mul::div_rem(&product, &b) == (less_one(&a), less_one(&b)));
    assert!(sd_mul::div(&product, &a) == less_one(&b));
    assert!(sd_mul::sqrt(&less_one(&a)) == less_one(&power(3, 1_500_000)));
    let seventh = sd_mul::div(&power(10, 1_200_000), &[7]);
    assert!(sd_mul::to_digits(&seventh, 10) == "142857".repeat(200_000));
}

#[test]
#[should_panic = "division by zero"]
fn a_zero_divisor_is_refused() {
    sd_mul::div(&[1], &[0]);
}

#[test]
#[should_panic = "the base 37 is not between 2 and 36"]
fn a_bad_base_is_refused() {
    sd_mul::to_digits(&[1], 37);
}

#[test]
fn a_conversion_stops_whenever_it_is_told() {
    let (number, asked) = (sd_mul::pow(&[10], 100_000), AtomicUsize::new(0));
    let allow = |times: usize| {
        asked.store(0, Ordering::Relaxed);
        sd_mul::to_digits_while(&number, 10, &|| asked.fetch_add(1, Ordering::Relaxed) < times)
    };
    assert!(allow(usize::MAX) == Some(format!("1{}", "0".repeat(100_000))));
    let questions = asked.load(Ordering::Relaxed);
    assert!(questions > 10 && (0..questions).all(|times| allow(times).is_none()));
}

/// Long enough to be shared between threads.
fn square_under(lock: &Mutex<Vec<u64>>) {
    let ones = lock.lock().unwrap();
    let (square, root) = sd_mul::join(|| sd_mul::sqr(&ones), || sd_mul::sqrt(&ones));
    assert_eq!((square[0], square[ones.len()], root.len()), (1, u64::MAX - 1, ones.len() / 2));
}

fn finishes(work: impl FnOnce(&Mutex<Vec<u64>>) + Send + 'static) {
    let (done, wait) = mpsc::channel();
    std::thread::spawn(move || {
        work(&Mutex::new(vec![u64::MAX; 20_000]));
        done.send(())
    });
    wait.recv_timeout(Duration::from_secs(120)).expect("a deadlock or a panic");
}

#[test]
fn the_tasks_of_a_foreign_pool_may_share_a_lock() {
    finishes(|lock| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
        let nested = |_| (0..4).into_par_iter().for_each(|_| square_under(lock));
        pool.install(|| (0..4).into_par_iter().for_each(nested));
    });
}

#[test]
fn no_worker_of_the_global_pool_is_needed() {
    finishes(|lock| {
        let all = Barrier::new(rayon::current_num_threads() + 1);
        rayon::in_place_scope(|scope| {
            scope.spawn_broadcast(|_, _| {
                all.wait();
                all.wait();
            });
            all.wait();
            square_under(lock);
            all.wait();
        });
    });
}
