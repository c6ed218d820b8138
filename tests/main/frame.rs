//! What all commands share: usage, help, pipes and completions.

use crate::support::{Folder, command, relform, root};

#[test]
fn bad_usage_has_status_two() {
    assert!(relform(&["completion"]).refusal().contains("completions"));
}

#[test]
fn every_command_has_examples_in_its_help() {
    relform_cli::command().debug_assert();
    for command in relform_cli::command().get_subcommands() {
        let help = relform(&[command.get_name(), "--help"]).text();
        assert!(help.contains("Examples:"), "{help}");
    }
}

#[test]
fn completions_work_in_any_folder() {
    let script = Folder::with(&[]).relform(&["completions", "bash"]).text();
    assert!(script.contains("complete -F _relform"));
}

#[test]
fn a_closed_pipe_is_quiet() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut completions = command(&root(), &["completions", "bash"]);
    let output = completions.stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &[][..]));
}
