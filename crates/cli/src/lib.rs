//! The `relform` command: arguments in, report out, no mathematics.
//!
//! This is a library only so that the tests and the manual's generator can reach it. It promises
//! no stable interface.

mod commands;
mod input;
mod outcome;
mod output;
mod plot;
mod style;
mod times;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use relform_model::{Context, STACK_BYTES};

use crate::commands::Command;
use crate::outcome::Status;

const EXAMPLES: &str = "\
Examples:
  relform eval \"hot_pair(1e-4/h +- 10%)\" --at 1000,1yr
  relform derive warm_pair
  relform audit paper.rel

Exit status: 0 fine; 1 a claim whose verdict is not the expected one; 2 bad input or usage.";

/// Evaluates, derives and audits reliability formulas, and generates code from them.
#[derive(Parser)]
#[command(name = "relform", bin_name = "relform", version, max_term_width = 100)]
#[command(after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

/// The description of every command and option.
#[doc(hidden)]
pub fn command() -> clap::Command {
    Arguments::command()
}

/// Runs the command that the process's arguments name.
#[doc(hidden)]
pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let work = move || {
        // Should this fail, rayon makes a pool with its usual stacks when it needs one.
        let _ = rayon::ThreadPoolBuilder::new()
            .stack_size(STACK_BYTES / 4)
            .build_global();
        let context = Context::default().with_processors(usize::MAX);
        arguments.command.run(&context).unwrap_or_else(|error| {
            output::note(&error.to_string());
            Status::BadInput
        })
    };
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
    match thread.spawn(work).map(|thread| thread.join()) {
        Ok(Ok(status)) => ExitCode::from(status as u8),
        Ok(Err(panic)) => std::panic::resume_unwind(panic),
        Err(cause) => {
            output::note(&format!("error: cannot start a thread: {cause}"));
            ExitCode::from(Status::BadInput as u8)
        }
    }
}
