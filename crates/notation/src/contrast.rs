//! Two formulas, each with what the other lacks marked.

use similar::{Algorithm, DiffTag, capture_diff_slices};

use crate::Math;
use crate::math::Shape;

/// Formulas with more signs and symbols than this are left unmarked.
const LONGEST: usize = 2_000;

/// If less of the longer formula than this is shared, what is shared is chance, and all is marked.
const LEAST_SHARED: f32 = 0.25;

impl Math {
    /// This and `other`, with the signs and symbols marked in which they differ.
    pub fn contrast(self, other: Math) -> [Math; 2] {
        let mut both = [self, other];
        let [old, new] = both.each_mut().map(|math| {
            let mut keys = Vec::new();
            math.visit(0, &mut |leaf, place| keys.push((leaf.latex(), place)));
            keys
        });
        let longer = old.len().max(new.len());
        if longer > LONGEST {
            return both;
        }
        let mut differs = [vec![true; old.len()], vec![true; new.len()]];
        for change in capture_diff_slices(Algorithm::Myers, &old, &new) {
            if let (DiffTag::Equal, in_old, in_new) = change.as_tag_tuple() {
                differs[0][in_old].fill(false);
                differs[1][in_new].fill(false);
            }
        }
        let shared = differs[0].iter().filter(|one| !**one).count();
        let is_unlike = (shared as f32) < LEAST_SHARED * longer as f32;
        for (math, marks) in both.iter_mut().zip(differs) {
            let mut marks = marks.into_iter();
            math.visit(0, &mut |leaf, _| {
                if marks.next() == Some(true) || is_unlike {
                    *leaf = leaf.clone().marked();
                }
            });
        }
        both
    }

    /// Calls `work` on each sign and symbol in the order of reading, with how far it is raised. A
    /// symbol includes its subscript.
    fn visit(&mut self, height: u8, work: &mut dyn FnMut(&mut Math, u8)) {
        crate::deeper(|| match &mut self.shape {
            Shape::Row(parts, _) | Shape::Large(_, parts) => {
                parts.iter_mut().for_each(|part| part.visit(height, work));
            }
            Shape::Fraction(pair) | Shape::Binomial(pair) => {
                pair.iter_mut().for_each(|part| part.visit(height, work));
            }
            Shape::Raised(pair) => {
                pair[0].visit(height, work);
                pair[1].visit(height.saturating_add(1), work);
            }
            Shape::Root(inner) | Shape::Fenced(_, inner) => inner.visit(height, work),
            Shape::Space | Shape::Gap | Shape::Sign('·') => {}
            _ => work(self, height),
        });
    }
}
