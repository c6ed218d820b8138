//! `cargo xtask regen [--check]`: writes the files that are generated from the formulas.

mod commands;
mod four_blocks;
mod generated;
mod kernels;
mod library;
mod papers;
mod rust_library;

use std::process::ExitCode;

use generated::{Generated, Mode, Result};

/// Each generator returns its files; none writes one itself.
const GENERATORS: &[fn() -> Result<Vec<Generated>>] = &[
    // One to a line, in the order of their names.
    commands::generate,
    four_blocks::generate,
    kernels::generate,
    library::generate,
    rust_library::generate,
    papers::generate,
];

/// Brings every generated file up to date, or only looks. Returns the paths of the stale ones.
fn regen(mode: Mode) -> Result<Vec<String>> {
    let work = move || {
        let mut stale = Vec::new();
        for generate in GENERATORS {
            for file in generate()? {
                if !file.compare_or_write(mode)? {
                    stale.push(file.path);
                }
            }
        }
        Ok(stale)
    };
    // Algebra recurses as deep as an expression nests.
    let thread = std::thread::Builder::new().stack_size(256 << 20);
    let finished = thread.spawn(work)?.join();
    finished.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let mode = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["regen"] => Mode::Write,
        ["regen", "--check"] => Mode::Check,
        _ => {
            eprintln!("usage: cargo xtask regen [--check]");
            return ExitCode::from(2);
        }
    };
    match regen(mode) {
        Ok(stale) if mode == Mode::Check && !stale.is_empty() => {
            eprintln!("stale: {}\nrun `cargo xtask regen`", stale.join(", "));
            ExitCode::FAILURE
        }
        Ok(written) => {
            written.iter().for_each(|path| eprintln!("wrote {path}"));
            ExitCode::SUCCESS
        }
        Err(cause) => {
            eprintln!("error: {cause}");
            ExitCode::from(2)
        }
    }
}

#[test]
fn no_generated_file_is_stale() {
    let stale = regen(Mode::Check).unwrap_or_else(|cause| panic!("{cause}"));
    assert!(stale.is_empty(), "run `cargo xtask regen` for {stale:?}");
}
