//! Names for generated code: the user's own wherever the target allows, and never two alike.

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

/// The names that are taken in one scope.
#[derive(Clone, Debug, Default)]
pub struct Names {
    taken: FxHashSet<String>,
    /// For each stem, the last number that was put after it.
    counts: FxHashMap<String, usize>,
}

impl Names {
    /// A scope in which the words of `reserved`, which white space separates, are taken.
    pub fn new(reserved: &str) -> Names {
        Names {
            taken: reserved.split_whitespace().map(str::to_owned).collect(),
            counts: FxHashMap::default(),
        }
    }

    /// Takes `name`, with as many trailing underscores as it needs to be new.
    pub fn take(&mut self, name: &str) -> String {
        let mut name = name.to_owned();
        while !self.claim(&name) {
            name.push('_');
        }
        name
    }

    /// Takes all of `names`. One that is free keeps its spelling, wherever it stands: of `type` and
    /// `type_`, the first becomes `type__`.
    pub fn take_all<S: AsRef<str>>(&mut self, names: &[S]) -> Vec<String> {
        let names = names.iter().map(AsRef::as_ref);
        let free: Vec<bool> = (names.clone()).map(|name| self.claim(name)).collect();
        names
            .zip(free)
            .map(|(name, free)| match free {
                true => name.to_owned(),
                false => self.take(name),
            })
            .collect()
    }

    /// Takes `stem` if it is free, and otherwise `stem` with the next free number.
    pub fn fresh(&mut self, stem: &str) -> String {
        match self.claim(stem) {
            true => stem.to_owned(),
            false => self.numbered(&format!("{stem}_")),
        }
    }

    /// Takes `stem` with the next free number.
    pub fn numbered(&mut self, stem: &str) -> String {
        loop {
            let count = self.counts.entry(stem.to_owned()).or_default();
            *count += 1;
            let name = format!("{stem}{count}");
            if self.claim(&name) {
                return name;
            }
        }
    }

    /// Rust compares names in the normal form NFC and Python in NFKC, which merges more.
    fn claim(&mut self, name: &str) -> bool {
        match name.is_ascii() {
            true => self.taken.insert(name.to_owned()),
            false => self.taken.insert(name.nfkc().collect()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_free_name_is_never_displaced() {
        let mut names = Names::new("type");
        let taken = names.take_all(&["type", "type_", "t0", "\u{B5}", "\u{3BC}"]);
        assert_eq!(taken, ["type__", "type_", "t0", "\u{B5}", "\u{3BC}_"]);
        assert_eq!([names.numbered("t"), names.fresh("t0")], ["t1", "t0_1"]);
    }
}
