//! A hunt for wrong numbers: seeded laws, structures and formulas, at seeded points. Generated code in
//! each language, `eval`, its bounds and its simulation must agree with the exact road, or give a warning.

mod definitions;
mod evaluation;
mod mean;
mod targets;

use std::ops::Range;
use std::path::Path;

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use relform_codegen::accuracy::{Point, Reference, references};
use relform_codegen::emit::{Export, Only, chosen_exports};
use relform_model::{Context, Quantity};

use crate::generated::Result;
use definitions::{PRELUDE, Place, definition, place};

/// The points for one definition, and the steps of exact arithmetic for one reference.
const POINTS: usize = 8;
const STEPS: usize = 20_000;

/// So many definitions are compiled together.
const BATCH: usize = 10;

/// How much a hunt tries.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reach {
    /// The curves on the tape, which needs no compiler and so gets through many more seeds.
    Tape,
    /// Also the mean life, each language, and `eval`.
    All,
}

/// How a hunt went.
#[derive(Default)]
pub(crate) struct Bag {
    /// How many numbers had a reference.
    pub(crate) compared: usize,
    /// How many definitions or evaluations had a warning, and were left out.
    pub(crate) warned: usize,
    /// How many numbers were NaN where that is allowed.
    pub(crate) refused: usize,
    /// The first fault of each definition that has one, after its name.
    pub(crate) faults: Vec<(String, String)>,
}

impl Bag {
    /// Counts a comparison for the definition `name`.
    fn check(&mut self, name: &str, holds: bool, fault: impl FnOnce() -> String) {
        self.compared += 1;
        if !holds && self.faults.iter().all(|known| known.0 != name) {
            self.faults.push((name.to_owned(), fault()));
        }
    }
}

/// One quantity of a definition at one place, with the true value and derivatives that were found.
struct Call {
    name: String,
    quantity: Option<Quantity>,
    place: Place,
    references: Vec<Reference>,
}

/// Tries one definition for each seed, and prints its first fault.
pub(crate) fn hunt(seeds: Range<u64>, reach: Reach) -> Result<Bag> {
    let mut bag = Bag::default();
    for seeds in Vec::from_iter(seeds).chunks(BATCH) {
        let draw = |&seed: &u64| {
            let (mut random, name) = (ChaCha8Rng::seed_from_u64(seed), format!("seed{seed}"));
            let text = definition(&name, &mut random);
            (name, text, [(); POINTS].map(|()| place(&mut random)))
        };
        let (drawn, known) = (Vec::from_iter(seeds.iter().map(draw)), bag.faults.len());
        let texts: Vec<&str> = drawn.iter().map(|one| &*one.1).collect();
        let (context, text) = (Context::default(), texts.join("\n"));
        let model = context.load_text("hunt.rel", &format!("{PRELUDE}\n{text}"), Path::new("."))?;
        let (mut exports, mut calls) = (Vec::new(), Vec::new());
        for (name, _, places) in &drawn {
            let only = Only {
                names: std::slice::from_ref(name),
                ..Only::default()
            };
            let Some(export) = chosen_exports(&model, &only)
                .ok()
                .and_then(|mut all| all.0.pop())
            else {
                println!("{name} is refused");
                bag.warned += 1;
                continue;
            };
            exports.push(export);
            let export = &exports[exports.len() - 1];
            let mut own = curves_of(export, places);
            if reach == Reach::All {
                let mean = mean::references(export, places[0].arguments);
                own.extend(mean.first().map(|_| call(export, places[0], &mean)));
                evaluation::check(&model, export, places[0], &own, &mut bag)?;
            }
            match (export.program.losses.is_empty(), reach) {
                (true, Reach::All) => calls.extend(own),
                (true, Reach::Tape) => targets::check_tape(export, &own, &mut bag),
                (false, _) => bag.warned += 1,
            }
        }
        if reach == Reach::All {
            targets::check(&exports, &calls, &mut bag)?;
        }
        for (name, fault) in &bag.faults[known..] {
            let text = drawn.iter().filter(|one| one.0 == *name).map(|one| &*one.1);
            println!("{name}: {fault}\n{}\n", String::from_iter(text));
        }
    }
    Ok(bag)
}

fn call(export: &Export<'_>, place: Place, references: &[Reference]) -> Call {
    Call {
        name: export.item.name.clone(),
        quantity: references[0].quantity,
        place,
        references: references.to_vec(),
    }
}

/// The curves at each place.
fn curves_of(export: &Export<'_>, places: &[Place]) -> Vec<Call> {
    let points = places.iter().map(|one| Point::new(&one.arguments, one.t));
    let curves = references(
        &export.item,
        &export.program,
        &Vec::from_iter(points),
        STEPS,
    );
    let mut calls = Vec::new();
    for (&place, all) in places.iter().zip(curves) {
        let quantities = all.chunk_by(|a, b| a.quantity == b.quantity);
        calls.extend(quantities.map(|own| call(export, place, own)));
    }
    calls
}

#[test]
fn a_short_hunt_finds_no_wrong_number() {
    let bag =
        crate::with_deep_stack(|| hunt(1..3, Reach::All)).unwrap_or_else(|cause| panic!("{cause}"));
    assert!(bag.faults.is_empty(), "{:?}", bag.faults);
    assert!(bag.compared > 400);
}
