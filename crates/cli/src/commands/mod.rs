//! The commands. Each has a file with its `Arguments`, whose doc comment is its help, and its `run`.

mod audit;
mod check;
mod completions;
mod derive;
mod diagram;
mod estimate;
mod eval;
mod eval_structure;
mod generate;
mod plan;
mod predict;
mod report;

use clap::Subcommand;

use crate::outcome::Outcome;

#[derive(Subcommand)]
pub enum Command {
    Eval(eval::Arguments),
    Derive(derive::Arguments),
    Audit(audit::Arguments),
    Gen(generate::Arguments),
    Predict(predict::Arguments),
    Plan(plan::Arguments),
    Estimate(estimate::Arguments),
    Report(report::Arguments),
    Diagram(diagram::Arguments),
    Check(check::Arguments),
    Completions(completions::Arguments),
}

impl Command {
    pub fn run(self) -> Outcome {
        match self {
            Command::Derive(arguments) => derive::run(arguments),
            Command::Audit(arguments) => audit::run(arguments),
            Command::Gen(arguments) => generate::run(arguments),
            Command::Predict(arguments) => predict::run(arguments),
            Command::Plan(arguments) => plan::run(arguments),
            Command::Estimate(arguments) => estimate::run(arguments),
            Command::Report(arguments) => report::run(arguments),
            Command::Diagram(arguments) => diagram::run(arguments),
            Command::Check(arguments) => check::run(arguments),
            Command::Eval(arguments) => eval::run(arguments),
            Command::Completions(arguments) => completions::run(arguments),
        }
    }
}
