//! Names that tell the units of one structure apart.

use relform_model::{Block, Shape};
use rustc_hash::FxHashMap;

/// A unit's own name, after those of the blocks that enclose it.
#[derive(Clone, Debug, Default)]
pub(super) struct Path(Vec<String>);

impl Path {
    /// The path of a block inside this one, which is this one again if the block has no name.
    pub fn of_group(&self, block: &Block) -> Path {
        let name = block.part().or(block.origin());
        name.map_or_else(|| self.clone(), |name| self.with(name))
    }

    /// The path of a unit inside this block, by its kind if it has no name.
    pub fn of_unit(&self, block: &Block) -> Path {
        self.with(
            block
                .part()
                .or(block.origin())
                .unwrap_or(keyword(block.shape())),
        )
    }

    fn with(&self, name: &str) -> Path {
        // Further out than this, a number tells units apart better than more names.
        let kept = &self.0[self.0.len().saturating_sub(2)..];
        Path(kept.iter().cloned().chain([name.to_owned()]).collect())
    }

    fn ending(&self, names: usize) -> String {
        self.0[self.0.len().saturating_sub(names)..].join(".")
    }
}

/// The word that introduces a shape in the language.
pub(super) fn keyword(shape: &Shape) -> &'static str {
    match shape {
        Shape::Law(..) => "formula",
        Shape::Diagram(..) => "diagram",
        shape => shape.word(),
    }
}

/// The shortest ending of each path that tells as much as the whole, numbered where that is not
/// enough: `pump`, `left.seal`, `exponential#2`.
pub(super) fn distinct(paths: &[Path]) -> Vec<String> {
    let counts: Vec<FxHashMap<String, usize>> = (1..=3)
        .map(|names| {
            let mut counts = FxHashMap::default();
            paths
                .iter()
                .for_each(|path| *counts.entry(path.ending(names)).or_default() += 1);
            counts
        })
        .collect();
    let shortest = |path: &Path| {
        let alike = |names: usize| counts[names - 1][&path.ending(names)];
        path.ending((1..3).find(|&names| alike(names) == alike(3)).unwrap_or(3))
    };
    let mut names: Vec<String> = paths.iter().map(shortest).collect();
    let mut uses: FxHashMap<String, (usize, usize)> = FxHashMap::default();
    names
        .iter()
        .for_each(|name| uses.entry(name.clone()).or_default().0 += 1);
    for name in &mut names {
        if let Some((2.., seen)) = uses.get_mut(name) {
            *seen += 1;
            name.push_str(&format!("#{seen}"));
        }
    }
    names
}
