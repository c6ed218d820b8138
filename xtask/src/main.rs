//! `cargo xtask regen [--check]`: writes the files that are generated from the formulas.
//! `cargo xtask accuracy`: measures the library's worst errors.
//! `cargo xtask hunt FIRST COUNT [--tape]`: looks for wrong numbers in so many seeded definitions.
//! `cargo xtask claims FIRST COUNT`: looks for wrong verdicts on so many seeded pairs of claims.
//! `cargo xtask terms FIRST COUNT [--numbers | --bounds]`: looks for faulty rules with so many seeded terms of any kind.

mod accuracy;
mod claims;
mod commands;
mod four_blocks;
mod generated;
mod hunt;
mod kernels;
mod library;
mod papers;
mod picture;
mod rust_library;
mod terms;

use std::process::ExitCode;

use generated::{Generated, Mode, Result};

/// Returns its files, and writes none itself.
type Generator = fn() -> Result<Vec<Generated>>;

const GENERATORS: &[Generator] = &[
    // One to a line, in the order of their names.
    commands::generate,
    four_blocks::generate,
    kernels::generate,
    library::generate,
    picture::generate,
    rust_library::generate,
    papers::generate,
];

/// Brings every generated file up to date, or only looks. Returns the paths of the stale ones.
fn regen(generators: &'static [Generator], mode: Mode) -> Result<Vec<String>> {
    with_deep_stack(move || {
        let mut stale = Vec::new();
        for generate in generators {
            for file in generate()? {
                if !file.compare_or_write(mode)? {
                    stale.push(file.path);
                }
            }
        }
        Ok(stale)
    })
}

/// Algebra recurses as deep as an expression nests.
fn with_deep_stack<T: Send + 'static>(
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    let thread = std::thread::Builder::new().stack_size(256 << 20);
    let finished = thread.spawn(work)?.join();
    finished.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// So many seeds from the first, as the command line gives them.
fn seeds(first: &str, count: &str) -> Result<std::ops::Range<u64>> {
    let (first, count): (u64, u64) = (first.parse()?, count.parse()?);
    Ok(first..first.saturating_add(count))
}

fn run_hunt(first: &str, count: &str, reach: hunt::Reach) -> Result<bool> {
    let seeds = seeds(first, count)?;
    let bag = with_deep_stack(move || hunt::hunt(seeds, reach))?;
    let (compared, faults, warned) = (bag.compared, bag.faults.len(), bag.warned);
    println!(
        "{compared} numbers compared, of which {} are NaN",
        bag.refused
    );
    println!("{faults} definitions with a fault; {warned} warnings");
    Ok(faults == 0)
}

fn run_claims(first: &str, count: &str) -> Result<bool> {
    let seeds = seeds(first, count)?;
    let outcome = with_deep_stack(move || Ok(claims::run(seeds)?))?;
    outcome.faults.iter().for_each(|fault| println!("{fault}"));
    println!(
        "{}\n{} wrong verdicts",
        outcome.table(),
        outcome.faults.len()
    );
    Ok(outcome.faults.is_empty())
}

fn run_terms(first: &str, count: &str, quarry: terms::Quarry) -> Result<bool> {
    let seeds = seeds(first, count)?;
    let tally = with_deep_stack(move || Ok(terms::run(seeds, quarry)))?;
    let (valid, compared, faults) = (tally.valid, tally.compared, tally.faults);
    println!(
        "{valid} valid terms, {compared} comparisons, {} NaN, {faults} faults",
        tally.refused
    );
    Ok(faults == 0)
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (generators, mode) = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["regen"] => (GENERATORS, Mode::Write),
        ["regen", "--check"] => (GENERATORS, Mode::Check),
        ["hunt", first, count] | ["hunt", first, count, "--tape"] => {
            let reach = match arguments.len() {
                3 => hunt::Reach::All,
                _ => hunt::Reach::Tape,
            };
            return run_hunt(first, count, reach)
                .map_or_else(failure, |is_clean| ExitCode::from(u8::from(!is_clean)));
        }
        ["claims", first, count] => {
            return run_claims(first, count)
                .map_or_else(failure, |is_clean| ExitCode::from(u8::from(!is_clean)));
        }
        ["terms", first, count, ref flag @ ..] if flag.len() < 2 => {
            let quarry = match flag {
                [] => terms::Quarry::Verdicts,
                ["--numbers"] => terms::Quarry::Numbers,
                ["--bounds"] => terms::Quarry::Bounds,
                _ => return failure("`terms` takes `--numbers` or `--bounds`"),
            };
            return run_terms(first, count, quarry)
                .map_or_else(failure, |is_clean| ExitCode::from(u8::from(!is_clean)));
        }
        ["accuracy"] => (&[accuracy::measure as Generator][..], Mode::Write),
        _ => {
            eprintln!(
                "usage: cargo xtask regen [--check]\n       cargo xtask accuracy\n       cargo xtask hunt FIRST COUNT [--tape]\n       cargo xtask claims FIRST COUNT\n       cargo xtask terms FIRST COUNT [--numbers | --bounds]"
            );
            return ExitCode::from(2);
        }
    };
    match regen(generators, mode) {
        Ok(stale) if mode == Mode::Check && !stale.is_empty() => {
            eprintln!("stale: {}\nrun `cargo xtask regen`", stale.join(", "));
            ExitCode::FAILURE
        }
        Ok(written) => {
            written.iter().for_each(|path| eprintln!("wrote {path}"));
            ExitCode::SUCCESS
        }
        Err(cause) => failure(cause),
    }
}

fn failure(cause: impl std::fmt::Display) -> ExitCode {
    eprintln!("error: {cause}");
    ExitCode::from(2)
}

#[test]
fn no_generated_file_is_stale() {
    let stale = regen(GENERATORS, Mode::Check).unwrap_or_else(|cause| panic!("{cause}"));
    assert!(stale.is_empty(), "run `cargo xtask regen` for {stale:?}");
}
