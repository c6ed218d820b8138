//! Integrals that are cut at corners. Quadrature is slow at one, and can step over a narrow piece between two.

use relform_algebra::{Expr, TooHard};
use relform_model::Block;
use relform_tape::{Fold, Id, Kernel, Loop, Rule};

use super::Lowering;
use super::corners::corners;

/// A corner times `1 ± BESIDE` is surely on one side of it, however the corner was rounded.
const BESIDE: f64 = 8.0 * f64::EPSILON;

/// The share of a number below which a range is too narrow to hide that number's rounding.
const NARROW: f64 = 1e-3;

impl<'g> Lowering<'g> {
    /// The steps for those corners that are known here; one that runs over a list is not.
    pub(super) fn corner_steps(&mut self, corners: &[Expr<'g>]) -> Result<Vec<Id>, TooHard> {
        let mut steps = Vec::new();
        for &corner in corners {
            let is_known = |symbol: &Expr<'g>| {
                *symbol == self.graph.time() || self.scope.numbers.contains_key(symbol)
            };
            if corner.symbols().iter().all(is_known) {
                steps.push(self.as_written(corner)?);
            }
        }
        Ok(steps)
    }

    /// Makes the derivative of `id` NaN by whatever moves one of `movers`, and keeps `forms` for the warning.
    pub(super) fn lacks_slopes(&mut self, id: Id, movers: &[Id], forms: &'static str) {
        if movers.is_empty() {
            return;
        }
        let (one, unknown) = (self.tape.one(), self.tape.constant(f64::NAN));
        let moves = movers.iter().map(|&mover| (unknown, mover));
        self.rule(id, Rule::Weighted(moves.chain([(one, id)]).collect()));
        self.movers
            .extend(movers.iter().map(|&mover| (mover, forms)));
    }

    /// The times between which a block can fail, as far as its corners show.
    pub(super) fn support(&mut self, block: &Block<'g>) -> Result<[Id; 2], TooHard> {
        let (zero, infinity) = (self.tape.zero(), self.tape.constant(f64::INFINITY));
        let (mut start, mut end) = (zero, infinity);
        for corner in self.corner_steps(&corners(block))? {
            let corner = self.tape.select(zero, corner, corner, zero);
            let [before, after] =
                [1.0 - BESIDE, 1.0 + BESIDE].map(|factor| self.tape.scaled(factor, corner));
            let (q, p) = (
                self.lifetime(block, before)?.q,
                self.lifetime(block, after)?.p,
            );
            let later = self.tape.sorted(start, corner).1;
            let earlier = self.tape.sorted(end, corner).0;
            start = self.tape.below(q, f64::from_bits(1), later, start);
            end = self.tape.below(p, f64::from_bits(1), earlier, end);
        }
        Ok([start, end])
    }

    /// The ends, and between them the cuts in order. A cut outside, or NaN, falls on an end.
    fn edges(&mut self, start: Id, cuts: &[Id], end: Id) -> Vec<Id> {
        let mut edges = vec![start];
        for &cut in cuts {
            let above = self.tape.select(start, cut, cut, start);
            let mut rest = self.tape.sorted(above, end).0;
            for edge in &mut edges[1..] {
                (*edge, rest) = self.tape.sorted(*edge, rest);
            }
            edges.push(rest);
        }
        edges.push(end);
        edges
    }

    /// The integral of a loop, as a sum of pieces.
    pub(super) fn cut_integral(&mut self, each: Loop, cuts: &[Id]) -> Id {
        let edges = self.edges(each.lower, cuts, each.upper);
        let piece = |ends: &[Id]| {
            self.tape.fold(
                Fold::Integral,
                Loop {
                    lower: ends[0],
                    upper: ends[1],
                    ..each
                },
            )
        };
        let pieces: Vec<Id> = edges.windows(2).map(piece).collect();
        self.tape.sum(&pieces)
    }

    /// Lowers an integrand from 0 to `end` that is cut at `cuts`, which may lie outside. `inside` gets the
    /// variable, and the middle of its piece. Each of `coarse` is a place, with a larger number whose
    /// rounding the integrand feels there.
    pub(super) fn in_pieces<T>(
        &mut self,
        end: Id,
        cuts: &[Id],
        coarse: &[(Id, Id)],
        inside: impl FnOnce(&mut Self, Id, Id) -> Result<T, TooHard>,
    ) -> Result<(Pieces, T), TooHard> {
        let zero = self.tape.zero();
        let edges = self.edges(zero, cuts, end);
        let last = self.tape.constant(cuts.len() as f64);
        let (outer, (inner, result)) = self.looped(zero, last, |lowering, piece| {
            let tape = &mut lowering.tape;
            let [lower, upper] = [&edges[..edges.len() - 1], &edges[1..]].map(|edges| {
                let choose = |earlier, (i, &edge)| tape.below(piece, i as f64, earlier, edge);
                edges.iter().enumerate().skip(1).fold(edges[0], choose)
            });
            let middle = tape.add(lower, upper);
            let middle = tape.scaled(0.5, middle);
            // A narrow piece at such a place is moved out to where the floats are as coarse, which
            // tells the quadrature that the noise is not its own.
            let (width, mut offset) = (tape.sub(upper, lower), zero);
            for &(place, scale) in coarse {
                let (distance, narrow) = (tape.sub(middle, place), tape.scaled(NARROW, scale));
                let distance = tape.call(Kernel::Abs, &[distance]);
                let near = tape.select(distance, width, scale, offset);
                offset = tape.select(width, narrow, near, offset);
            }
            let [lower, upper] = [lower, upper].map(|bound| tape.add(bound, offset));
            // To move a cut is to move nothing, as long as the integrand does not jump there.
            for bound in [lower, upper].into_iter().filter(|_| !cuts.is_empty()) {
                lowering.rule(bound, Rule::Weighted(Vec::new()));
            }
            lowering.searched(Fold::Integral, |lowering| {
                lowering.looped(lower, upper, |lowering, x| {
                    let x = lowering.tape.sub(x, offset);
                    inside(lowering, x, middle)
                })
            })
        })?;
        let outer = (!cuts.is_empty()).then_some(outer);
        Ok((
            Pieces {
                outer,
                inner,
                is_steadied: false,
            },
            result,
        ))
    }

    /// The integral of `body` over those pieces for which `counts` is above 0.
    pub(super) fn integral(&mut self, pieces: &Pieces, body: Id, counts: Id) -> Id {
        let (zero, inner) = (self.tape.zero(), pieces.inner);
        let upper = self.tape.select(zero, counts, inner.upper, inner.lower);
        let each = Loop {
            body,
            upper,
            ..inner
        };
        let body = self.tape.fold(Fold::Integral, each);
        if pieces.is_steadied {
            self.rule(body, Rule::Steadied(each));
        }
        match pieces.outer {
            Some(outer) => self.tape.fold(Fold::Sum, Loop { body, ..outer }),
            None => body,
        }
    }
}

/// The loop over the pieces of an integral, if it has several, and the loop within one.
pub(super) struct Pieces {
    outer: Option<Loop>,
    inner: Loop,
    /// Whether derivatives are taken by [`Rule::Steadied`].
    pub(super) is_steadied: bool,
}
