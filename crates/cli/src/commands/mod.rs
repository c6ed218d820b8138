//! The commands. Each has a file with its `Arguments`, whose doc comment is its help, and its `run`.

mod completions;

use clap::Subcommand;

use crate::outcome::Outcome;

#[derive(Subcommand)]
pub enum Command {
    Completions(completions::Arguments),
}

impl Command {
    pub fn run(self) -> Outcome {
        match self {
            Command::Completions(arguments) => completions::run(arguments),
        }
    }
}
