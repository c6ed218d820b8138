//! The manual's page of commands, from the descriptions that `--help` prints.

use clap::{Arg, Command};
use relform_report::table::{Align, Table};
use relform_report::text::markdown_code;

use crate::generated::{Generated, Result};

const INTRODUCTION: &str = include_str!("commands.md");

pub fn generate() -> Result<Vec<Generated>> {
    let mut relform = relform_cli::command().disable_help_subcommand(true);
    relform.build();
    let mut overview = Table::new([("command", Align::Left), ("job", Align::Left)]);
    let mut sections = String::new();
    for command in relform.get_subcommands_mut() {
        let name = command.get_name();
        let job = command.get_about().map(ToString::to_string);
        overview.row([format!("[`{name}`](#{name})"), job.unwrap_or_default()]);
        sections += &section(command);
    }
    let page = format!(
        "# Commands\n\n{}\n{INTRODUCTION}{sections}",
        overview.markdown()
    );
    Ok(vec![Generated::page("docs/commands.md", &page)])
}

fn section(command: &mut Command) -> String {
    let usage = command.render_usage().to_string().replace("Usage: ", "");
    let about = command.get_long_about().or(command.get_about());
    let about = about.map(ToString::to_string).unwrap_or_default();
    let mut options = Table::new([("argument", Align::Left), ("meaning", Align::Left)]);
    let shown = |argument: &&Arg| !argument.is_hide_set() && argument.get_id() != "help";
    for argument in command.get_arguments().filter(shown) {
        options.row([markdown_code(&spelling(argument)), meaning(argument)]);
    }
    let examples = command.get_after_long_help().or(command.get_after_help());
    let examples = examples.map_or(String::new(), |text| format!("\n```text\n{text}\n```\n"));
    format!(
        "\n## {}\n\n{}.\n\n```text\n{usage}\n```\n\n{}{examples}",
        command.get_name(),
        about
            .replacen("\n\n", ".\n\n", 1)
            .replace("..\n\n", ".\n\n")
            .trim_end_matches('.'),
        options.markdown(),
    )
}

fn spelling(argument: &Arg) -> String {
    match (argument.get_short(), argument.get_long()) {
        (Some(short), Some(_)) => format!("-{short}, {argument}"),
        _ => argument.to_string(),
    }
}

fn meaning(argument: &Arg) -> String {
    let help = argument.get_long_help().or(argument.get_help());
    let help = help.map(ToString::to_string).unwrap_or_default();
    let mut meaning = format!("{}.", help.replace("\n\n", " ").trim_end_matches('.'));
    if argument.get_action().takes_values() {
        let choices = argument.get_possible_values();
        let choices: Vec<String> = choices
            .iter()
            .map(|c| markdown_code(c.get_name()))
            .collect();
        if !choices.is_empty() {
            meaning += &format!(" Values: {}.", choices.join(", "));
        }
        if let Some(default) = argument.get_default_values().first() {
            meaning += &format!(" Default: {}.", markdown_code(&default.to_string_lossy()));
        }
    }
    meaning
}
