//! The `relform` command.

fn main() -> std::process::ExitCode {
    relform_cli::main()
}
