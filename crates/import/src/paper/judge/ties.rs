//! The block of the library whose reliability a formula is, if there is one.

use relform_syntax::latex::Build;

use super::Judge;
use super::reading::{Reading, Relation};
use super::trial::{Spread, point, values};
use crate::paper::meaning::Type;

/// A formula with more parameters than this is no block of the library.
const MAX_PARAMETERS: usize = 5;

/// The blocks that are tried, with a letter for the type of each argument that is a parameter: a rate, a
/// share, a count, a time, or any positive number. Each parameter is used once.
const BLOCKS: [&str; 27] = [
    "exponential(R)",
    "hot_pair(R)",
    "cold_pair(R)",
    "exponential(2*R)",
    "exponential(3*R)",
    "k_out_of_n(2, 3, R)",
    "k_out_of_n(1, 3, R)",
    "k_out_of_n(2, 4, R)",
    "k_out_of_n(3, 4, R)",
    "k_out_of_n(1, 4, R)",
    "k_out_of_n(3, 5, R)",
    "erlang(3, R)",
    "warm_pair(R, S) | imperfect_switch(R, S) | exponential(S*R) | hot_pair(S*R)",
    "warm_spares(2, R, S) | beta_factor(1, 2, R, S) | beta_factor(2, 3, R, S)",
    "exponential(N*R) | hot_pair(N*R)",
    "erlang(N, R) | erlang(N + 1, R) | k_out_of_n(1, N, R) | k_out_of_n(1, N + 1, R)",
    "k_out_of_n(N, N, R)",
    "simple_stored(N, R, S)",
    "simple_mixed(N, R, S, S)",
    "hot_phased(1, R, S, S) | cold_phased(1, R, S, S)",
    "weibull(P, T)",
    "exponential(1/T)",
    "exponential(R + R) | parallel(exponential(R), exponential(R))",
    "cold_standby([R, R])",
    "load_sharing(R, R)",
    "repaired_pair(R, R)",
    "exponential(R + R + R)",
];

fn letter(kind: Type) -> &'static str {
    match kind {
        Type::Rate => "R",
        Type::Time => "T",
        Type::Count => "N",
        Type::Probability | Type::Fraction => "S",
        Type::Positive => "PS",
    }
}

/// Every way to fill a pattern with all of the parameters.
fn filled(pattern: &str, parameters: &[(&String, Type)]) -> Vec<String> {
    let Some(at) = pattern.find(char::is_uppercase) else {
        return Vec::from_iter(parameters.is_empty().then(|| pattern.to_owned()));
    };
    let mut found = Vec::new();
    for (place, (name, _)) in parameters
        .iter()
        .enumerate()
        .filter(|(_, one)| letter(one.1).contains(&pattern[at..=at]))
    {
        let others = [&parameters[..place], &parameters[place + 1..]].concat();
        found.extend(
            filled(&pattern[at + 1..], &others)
                .into_iter()
                .map(|rest| format!("{}{name}{rest}", &pattern[..at])),
        );
    }
    found
}

impl Judge<'_, '_> {
    /// The block that a formula of the draft is proved to be the reliability of.
    pub fn tie(&self, function: usize) -> Option<String> {
        let (function, types) = (&self.binder.functions[function], &self.binder.types);
        let has_time = function.parameters.iter().any(|name| name == "t");
        if !has_time
            || function.body.power != Some(0.0)
            || function.parameters.len() > MAX_PARAMETERS
            || function.parameters.iter().any(|name| types.is_list(name))
        {
            return None;
        }
        let build = Build(function.body.expr.span);
        let left = build.call(
            &function.name,
            function.parameters.iter().map(|name| build.name(name)),
        );
        let (conditions, notes, values_put_in) = Default::default();
        let reading = Reading {
            right: left.clone(),
            left,
            relation: Relation::Equal,
            conditions,
            notes,
            uses: function.uses.clone(),
            values: values_put_in,
        };
        let trial = self.trial(&reading).ok()?;
        let parameters: Vec<(&String, Type)> = function
            .parameters
            .iter()
            .filter(|name| *name != "t")
            .map(|name| (name, types.of(name)))
            .collect();
        let candidates = BLOCKS
            .iter()
            .flat_map(|row| row.split(" | "))
            .flat_map(|pattern| filled(pattern, &parameters));
        let own = trial.samples(1, Spread::Near).pop()?.left;
        (own.is_positive() && own.upper() <= 1.0).then_some(())?;
        candidates.into_iter().find(|block| {
            let right = format!("reliability({block})");
            let agrees = trial
                .model
                .restate(&trial.stated, &right)
                .is_ok_and(|claim| {
                    let at = |seed| {
                        values(
                            [claim.left.0, claim.right.0],
                            &point(&claim, seed, Spread::Near),
                        )
                    };
                    (0..4)
                        .find_map(at)
                        .is_some_and(|[left, right]| left.overlaps(&right))
                });
            // The block's text stands as one name, since only the language can read it.
            let mut written = reading.written(&self.binder, types);
            written.sides[1] = build.name(&right);
            agrees
                && self
                    .trial_with(&written, types, &function.parameters)
                    .is_ok_and(|trial| trial.is_proved())
        })
    }
}
