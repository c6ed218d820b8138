//! `relform completions`.

use clap::Args;
use clap_complete::Shell;

use crate::outcome::{Outcome, Status};
use crate::output;

const EXAMPLES: &str = "\
Examples:
  relform completions bash > ~/.local/share/bash-completion/completions/relform
  relform completions fish > ~/.config/fish/completions/relform.fish";

/// Print the script with which a shell completes commands and options
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The shell
    shell: Shell,
}

pub fn run(arguments: Arguments) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(
        arguments.shell,
        &mut crate::command(),
        "relform",
        &mut script,
    );
    output::print(&String::from_utf8_lossy(&script))?;
    Ok(Status::Fine)
}
