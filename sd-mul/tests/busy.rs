//! A busy pool. This test has a process to itself, so that no other test has the pool's turn.

use std::sync::Barrier;
use std::thread;

#[test]
fn a_caller_that_finds_the_pool_busy_works_alone() {
    let both = Barrier::new(2);
    let occupy = || {
        both.wait();
        both.wait();
    };
    let worker = || thread::current().id();
    let workers = thread::scope(|scope| {
        scope.spawn(|| sd_mul::join(occupy, || ()));
        both.wait();
        let workers = sd_mul::join(worker, worker);
        both.wait();
        workers
    });
    assert_eq!(workers, (worker(), worker()));
}
