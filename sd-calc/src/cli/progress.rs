//! A line on the terminal while a statement takes long.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use indicatif::{HumanCount, ProgressBar, ProgressStyle};

use crate::lock;

const DELAY: Duration = Duration::from_secs(1);
const FRAME: Duration = Duration::from_millis(100);

/// Collects reports of work. The first one for a statement starts the thread that draws them, so
/// plain arithmetic starts none.
#[derive(Debug, Default)]
pub(crate) struct Progress(Mutex<State>);

#[derive(Debug, Default)]
struct State {
    stage: Stage,
    drawing: Drawing,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum Stage {
    Building(u64),
    Evaluating {
        bits: u64,
        done: u64,
        total: u64,
    },
    #[default]
    Writing,
}

#[derive(Debug, Default)]
enum Drawing {
    #[default]
    NotStarted,
    NoTerminal,
    /// The thread ends when the sender is dropped.
    Running(Sender<()>, JoinHandle<()>),
}

impl Progress {
    /// Clears the line, and returns once it is gone.
    pub(crate) fn finish(&self) {
        let drawing = std::mem::take(&mut lock(&self.0).drawing);
        if let Drawing::Running(stop, thread) = drawing {
            drop(stop);
            // A display that failed is no reason to withhold the result.
            let _ = thread.join();
        }
    }

    pub(crate) fn report(self: &Arc<Self>, stage: Stage) {
        let mut state = lock(&self.0);
        state.stage = stage;
        if let Drawing::NotStarted = state.drawing {
            state.drawing = self.start().unwrap_or(Drawing::NoTerminal);
        }
    }

    fn start(self: &Arc<Self>) -> Option<Drawing> {
        io::stderr().is_terminal().then_some(())?;
        let (progress, (stop, stopped), start) = (self.clone(), mpsc::channel(), Instant::now());
        let draw = move || {
            let goes_on = |wait| stopped.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
            if !goes_on(DELAY) {
                return;
            }
            let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}");
            let line = ProgressBar::new_spinner().with_elapsed(start.elapsed());
            line.set_style(style.expect("the template is valid"));
            while goes_on(FRAME) {
                let stage = lock(&progress.0).stage;
                line.set_message(stage.describe());
                line.tick();
            }
            line.finish_and_clear();
        };
        Some(Drawing::Running(stop, thread::Builder::new().spawn(draw).ok()?))
    }
}

impl Stage {
    fn describe(self) -> String {
        match self {
            Stage::Building(operations) => format!("expanding: {} steps", HumanCount(operations)),
            Stage::Evaluating { bits, done, total } => format!(
                "working at {} bits: {} of {} operations",
                HumanCount(bits),
                HumanCount(done),
                HumanCount(total)
            ),
            Stage::Writing => "writing out the digits".to_owned(),
        }
    }
}
