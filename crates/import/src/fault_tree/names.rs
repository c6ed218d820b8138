//! A name of the language for each name of the model. No two are the same, so none hides another.

use relform_syntax::tree::ExprKind;
use relform_syntax::{Sources, parse_expression};
use rustc_hash::{FxHashMap, FxHashSet};

use super::definitions::Definitions;

/// The words that a draft may need in their own meaning, and those that open a statement.
const KEPT: &str = "t pi s min h day yr FIT let part block formula claim use given network states \
    series parallel at_least not xor basic_event house_event exponential weibull repairable proof_tested \
    at unavailability exp ln sqrt abs max floor ceil if_less glm periodic_test delayed_weibull";

pub(super) struct Names {
    /// That of each definition.
    pub own: Vec<String>,
    taken: FxHashSet<String>,
    /// For each name that was asked for twice, the last number that it got.
    numbers: FxHashMap<String, usize>,
}

/// The name with `_` for each character that no name can have.
fn spelled(name: &str) -> String {
    let with = |is_kept: fn(char) -> bool| {
        let word = name.replace(|c: char| !is_kept(c), "_");
        match word.starts_with(char::is_numeric) {
            true => format!("_{word}"),
            false => word,
        }
    };
    // Only the parser knows which other letters it takes, and which of them it takes for the same.
    let parsed = || {
        let mut sources = Sources::new();
        let file = sources.add("", &with(char::is_alphanumeric));
        match &parse_expression(&sources, file).ok()?.kind {
            ExprKind::Name(name) => Some(name.clone()),
            _ => None,
        }
    };
    let word = (!name.is_ascii()).then(parsed).flatten();
    word.unwrap_or_else(|| with(|c| c.is_ascii_alphanumeric()))
}

impl Names {
    /// The `tops` choose first, then public names, and among each those that need no change. A private
    /// name that another shares gets that of its container too.
    pub fn of(definitions: &Definitions, tops: &[usize]) -> Names {
        let all = &definitions.all;
        let mut names = Names {
            own: all.iter().map(|one| spelled(one.name)).collect(),
            taken: KEPT.split(' ').map(str::to_owned).collect(),
            numbers: FxHashMap::default(),
        };
        let mut order: Vec<usize> = (0..all.len()).collect();
        order.sort_by_cached_key(|&place| {
            let is_changed = names.own[place] != all[place].name;
            (
                tops.binary_search(&place).is_err(),
                !all[place].is_public,
                is_changed,
            )
        });
        let mut uses = FxHashMap::<&str, usize>::default();
        (all.iter()).for_each(|one| *uses.entry(one.name).or_default() += 1);
        order.retain(|&place| {
            let is_vague = !all[place].is_public && uses[all[place].name] > 1;
            (is_vague && tops.binary_search(&place).is_err())
                || !names.taken.insert(names.own[place].clone())
        });
        for place in order {
            let (name, scope) = (all[place].name, &definitions.scopes[all[place].scope]);
            names.own[place] = match all[place].is_public {
                true => names.fresh(name),
                false => names.fresh(&format!("{}_{name}", scope.name)),
            };
        }
        names
    }

    /// `wish`, or that with a number if it is taken.
    pub fn fresh(&mut self, wish: &str) -> String {
        let wish = spelled(wish);
        let mut name = wish.clone();
        while !self.taken.insert(name.clone()) {
            let number = self.numbers.entry(wish.clone()).or_insert(1);
            *number += 1;
            name = format!("{wish}_{number}");
        }
        name
    }

    /// What a definition says of itself, and its name in the model if a reader could not guess that.
    pub fn doc(&self, definitions: &Definitions, place: usize) -> Vec<String> {
        let one = &definitions.all[place];
        let is_other = self.own[place] != one.name.replace('-', "_");
        let name = is_other.then(|| format!("The model calls it `{}`.", one.name));
        one.doc.iter().cloned().chain(name).collect()
    }
}
