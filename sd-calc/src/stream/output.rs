//! The outermost reader: it decides how many digits to ask for, and prints them as they come.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use sd_cauchy::determined_decimal;
use sd_core::{Prefix, Stream};

use super::decimal::proved_decimal;
use super::error::Error;
use super::job::Job;
use super::table::Table;

/// Text is held back this long: quick work is written at once, and writes nothing if it fails.
const PATIENCE: Duration = Duration::from_millis(200);
/// The block path's first request is at most this long.
const FIRST_BLOCK: usize = 128;
/// A longer request is sixteen times the one before, so that the earlier ones cost next to nothing.
const LONG_BLOCK: usize = 1 << 16;
/// Digits become text this many at a time, so that the text of a long result is never held whole.
const PIECE: usize = 1 << 16;
/// Digit-wise requests grow while they are quicker than this.
const QUICK: Duration = Duration::from_millis(20);

/// Computes on a second thread, so that digits are flushed even while the next one is slow.
pub(super) fn print(job: Job) -> Result<(), Error> {
    let (sender, pieces) = mpsc::sync_channel::<String>(64);
    // Once digits have come, only standard input can still make a job fail.
    let most_held = if job.is_piped() { usize::MAX } else { PIECE };
    // Sending fails only after a write has failed, and then the program is about to end.
    let worker = thread::Builder::new()
        .spawn(move || compute(&job, |text| drop(sender.send(text))).map(|()| job))?;

    let (mut stdout, mut held, mut due) = (io::stdout(), String::new(), Instant::now() + PATIENCE);
    let mut started = false;
    loop {
        match pieces.recv_timeout(due.saturating_duration_since(Instant::now())) {
            Ok(text) => held += &text,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => break,
        }
        if held.len() >= most_held || Instant::now() >= due {
            started |= !held.is_empty();
            stdout.write_all(held.as_bytes())?;
            held.clear();
            stdout.flush()?;
            due = Instant::now() + PATIENCE;
        }
    }
    let outcome = worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    if outcome.is_err() && started {
        writeln!(stdout)?;
    }
    let job = outcome?;
    writeln!(stdout, "{held}")?;
    for note in job.notes().filter(|_| io::stderr().is_terminal()) {
        writeln!(io::stderr(), "note: {note}")?;
    }
    Ok(())
}

fn compute(job: &Job, emit: impl Fn(String)) -> Result<(), Error> {
    let mut table = job.args.trace.then(|| Table::new(job));
    let result = job.result(table.as_ref().map(|table| table.tracer.clone()));
    let as_they_come = !job.args.trace && !job.args.decimal;

    let mut opening = table.as_ref().map_or("0.".into(), Table::heading);
    read(job, &result, |digits| match &mut table {
        Some(table) => emit(std::mem::take(&mut opening) + &table.rows(digits)),
        None if as_they_come => {
            emit(std::mem::take(&mut opening) + &digits.to_string()["0.".len()..]);
        }
        None => {}
    })?;

    let count = job.args.digits;
    if job.args.decimal {
        let decimal = if job.args.extracted { proved_decimal } else { determined_decimal };
        emit(decimal(&result.prefix(count)).ok_or(Error::NoDecimal(count))?);
    } else if job.args.trace || count == 0 {
        emit(result.prefix(count).to_string());
    }
    Ok(())
}

/// Reads the digits that `job` wants in several requests, and shows `visit` each answer, in
/// pieces if it is long.
///
/// Block digits depend on the requests, so those follow a fixed plan: fractions of fractions of
/// the total. Digit-wise rules give the same digits however they are asked.
fn read(job: &Job, result: &Stream, mut visit: impl FnMut(&Prefix)) -> Result<(), Error> {
    let total = job.args.digits;
    let one_by_one = job.args.trace || job.is_piped();
    let (mut unread, mut done, mut batch) = (result.clone(), 0, 1);
    while done < total {
        let mut target = total;
        if job.is_by_blocks() {
            let before = |length: usize| length / if length > LONG_BLOCK { 16 } else { 2 };
            while target > FIRST_BLOCK && before(target) > done {
                target = before(target);
            }
        } else {
            target = target.min(done + batch);
        }
        let start = Instant::now();
        unread.force(target - done);
        batch = if !one_by_one && start.elapsed() < QUICK { 2 * batch } else { batch.div_ceil(2) };
        job.recheck(target)?;
        while done < target {
            let digits;
            (digits, unread) = unread.split_at(PIECE.min(target - done));
            done += digits.len();
            visit(&digits);
        }
    }
    Ok(())
}
