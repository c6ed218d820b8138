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
mod import;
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
    Import(import::Arguments),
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
    pub fn run<'g>(self, context: &'g relform_model::Context<'g>) -> Outcome {
        match self {
            Command::Derive(arguments) => derive::run(arguments, context),
            Command::Audit(arguments) => audit::run(arguments, context),
            Command::Import(arguments) => import::run(arguments, context),
            Command::Gen(arguments) => generate::run(arguments, context),
            Command::Predict(arguments) => predict::run(arguments, context),
            Command::Plan(arguments) => plan::run(arguments),
            Command::Estimate(arguments) => estimate::run(arguments),
            Command::Report(arguments) => report::run(arguments, context),
            Command::Diagram(arguments) => diagram::run(arguments, context),
            Command::Check(arguments) => check::run(arguments, context),
            Command::Eval(arguments) => eval::run(arguments, context),
            Command::Completions(arguments) => completions::run(arguments),
        }
    }
}
