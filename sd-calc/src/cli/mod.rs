//! The command line: [`args`] says what to run, and a [`session`] runs it.

mod args;
mod failure;
mod habits;
mod progress;
mod prompt;
mod report;
mod session;
mod summary;

use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal};
use std::mem::ManuallyDrop;
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use sd_extracted::real::Formula;
use sd_real::Real;

use self::args::Args;
use self::failure::Failure;
use self::progress::{Progress, Stage};
use self::session::Session;
use crate::error::Error;
use crate::eval::ProvedContext;
use crate::input::Lines;
use crate::output::Printable;
use crate::{stream, syntax};

/// Runs `sdcalc` on the arguments of the process. This is no part of the library's interface.
pub fn main() -> ExitCode {
    let mut arguments = std::env::args_os().skip(1).peekable();
    if arguments.next_if(|first| first == "stream").is_some() {
        return stream::main(arguments);
    }
    let (args, progress) = (Args::parse_words(arguments), Arc::new(Progress::default()));
    if !args.proved {
        return calculate::<Real>(&args, progress, ());
    }
    let (max_bits, shown) = (args.max_bits.map(|bits| bits as usize), progress.clone());
    let context =
        ProvedContext::new(max_bits, args.timeout.is_some() || has_prompt(&args), move |pass| {
            let [bits, done, total] = [pass.bits, pass.done, pass.steps].map(|n| n as u64);
            shown.report(Stage::Evaluating { bits, done, total });
        });
    calculate::<Formula>(&args, progress, context)
}

fn has_prompt(args: &Args) -> bool {
    args.words.is_empty() && args.files.is_empty() && io::stdin().is_terminal()
}

fn calculate<N: Printable>(args: &Args, progress: Arc<Progress>, context: N::Context) -> ExitCode {
    let cancel = Arc::new(AtomicBool::new(false));
    let budget = args.budget().with_cancel(cancel.clone().into());
    // Freeing a graph of millions of nodes would only delay the exit.
    let mut session = ManuallyDrop::new(Session::<N>::new(args, budget, progress, context));
    match run(args, &mut session, &cancel) {
        Err(failure) if failure.is_error() => {
            report::failure(&failure);
            if let Some(file) = args.words.iter().find(|word| Path::new(word).is_file()) {
                report::note(&format!(
                    "`{file}` is a file: run one with -f, and quote a `*` to keep it from the shell"
                ));
            }
            ExitCode::from(failure.status().max(session.status))
        }
        Ok(()) | Err(Failure::Quit) => {
            session.habits.report();
            ExitCode::from(session.status)
        }
        Err(_) => ExitCode::SUCCESS,
    }
}

fn run(
    args: &Args,
    session: &mut Session<impl Printable>,
    cancel: &Arc<AtomicBool>,
) -> Result<(), Failure> {
    if let Some(shell) = args.completions {
        return args::print_completions(shell).map_err(Failure::Write);
    }
    for path in &args.files {
        run_file(path, session)?;
    }
    if !args.words.is_empty() {
        run_text(&args.words.join(" "), session)
    } else if !args.files.is_empty() {
        Ok(())
    } else if has_prompt(args) {
        prompt::run(session, cancel)
    } else {
        run_file(Path::new("-"), session)
    }
}

fn run_text(text: &str, session: &mut Session<impl Printable>) -> Result<(), Failure> {
    if text.trim().is_empty() {
        return Err(Error::empty().into());
    }
    session.interpreter.script.begin(None);
    session.feed(text)?;
    session.end()
}

fn run_file(path: &Path, session: &mut Session<impl Printable>) -> Result<(), Failure> {
    let piped = path == Path::new("-");
    let name = if piped { "<stdin>".to_owned() } else { path.display().to_string() };
    let unreadable = |cause| Failure::Read { name: name.clone(), cause };
    let reader: Box<dyn BufRead> = if piped {
        Box::new(io::stdin().lock())
    } else {
        let file = File::open(path).map_err(unreadable)?;
        if file.metadata().is_ok_and(|file| file.len() > syntax::MAX_INPUT_BYTES as u64) {
            return Err(Error::too_long().into());
        }
        Box::new(BufReader::new(file))
    };
    let mut lines = Lines::new(reader);
    let mut empty = true;
    session.interpreter.script.begin(Some(name.clone()));
    while let Some(text) = lines.read().map_err(unreadable)? {
        empty = false;
        session.feed(&text)?;
    }
    if empty && !piped {
        report::note(&format!("{name} is empty"));
    }
    session.end()
}
