//! Structures that need at least so many of their members.

use crate::Unsupported;
use relform_algebra::Expr;
use relform_model::Member;
use relform_tape::{Fold, Id, Kernel, Loop, Rule, Tape};

use super::Lowering;
use super::lifetime::Lifetime;
use super::shortcuts::MOST_TERMS;
use crate::stable::UNDERFLOWING;

/// Up to this many equal units, the binomial sums are written out.
const MAX_WRITTEN: i64 = 12;

/// For code they are written out up to this many, whose binomial coefficients are below 1e30.
const MAX_IN_CODE: i64 = 100;

/// A higher power of a reliability would magnify its rounding too much.
const MAX_POWER: u64 = 16;

/// The same for an unreliability, whose other form, the incomplete beta function, is far slower.
const MAX_FAILURES: i64 = 64;

/// The most cells in the table of a vote among unequal units.
const MAX_CELLS: i64 = 400_000;

/// Past this many cells the table is a decision diagram, which the runtime walks in a loop.
const MAX_WRITTEN_CELLS: i64 = 64;

/// Past underflow the hazard of equal units comes from a series, of at most so many terms.
const MAX_TAIL_TERMS: f64 = 400.0;

impl<'g> Lowering<'g> {
    /// `None` if the members are neither all equal nor of a known number.
    pub(super) fn voting(
        &mut self,
        needed: Expr<'g>,
        members: &[Member<'g>],
        time: Id,
    ) -> Result<Option<Lifetime>, Unsupported> {
        self.has_redundancy = true;
        let mut groups = Vec::new();
        for member in members {
            if matches!(member, Member::Each { .. }) {
                return Ok(None);
            }
            groups.push((self.lifetime(member.block(), time)?, member.count()));
        }
        let count: Expr = self.graph.sum(groups.iter().map(|group| group.1));
        let sizes = needed.as_integer().zip(count.as_integer());
        if let Some((k, n)) = sizes.filter(|&(k, n)| k <= 0 || k > n) {
            let [p, q, f] =
                [k <= 0, k > n, false].map(|is| self.tape.constant(f64::from(u8::from(is))));
            return Ok(Some(self.unscaled([p, q, f])));
        }
        if groups.iter().all(|group| group.0 == groups[0].0) && !groups.is_empty() {
            return Ok(Some(match sizes {
                Some((k, n))
                    if n <= MAX_WRITTEN
                        || self.takes_shortcuts && n <= MAX_IN_CODE && n - k < MAX_FAILURES =>
                {
                    self.few_equal(k as u64, n as u64, groups[0].0)
                }
                _ => {
                    let [k, spare] = [self.number(needed)?, self.number(count - needed)?];
                    self.many_equal(k, spare, groups[0].0)?
                }
            }));
        }
        let Some(n) = count.as_integer() else {
            return Ok(None);
        };
        let cells = sizes.map_or(n.saturating_mul(n), |(k, n)| k.saturating_mul(n - k + 1));
        if cells > MAX_CELLS {
            return Err(Unsupported::LargeVote);
        }
        let repeated = |&(life, count): &(Lifetime, Expr<'g>)| {
            std::iter::repeat_n(life, count.as_integer().unwrap_or(0) as usize)
        };
        let units: Vec<Lifetime> = groups.iter().flat_map(repeated).collect();
        Ok(Some(match sizes {
            Some((k, _)) if self.takes_shortcuts || cells > MAX_WRITTEN_CELLS => {
                self.by_diagram(&threshold(k as usize, units.len()), &units, time)
            }
            _ => {
                let needed = self.number(needed)?;
                let life = self.unequal(needed, &units);
                // Past underflow, each number that may be needed has a diagram of its own.
                let choices = sizes.map_or(1..=n.min(2 * MAX_WRITTEN), |(k, _)| k..=k);
                choices.fold(life, |so_far, k| {
                    let nodes = threshold(k as usize, units.len());
                    let late = self.past_underflow(life, &nodes, &units, time);
                    let tape = &mut self.tape;
                    let gap = tape.offset(needed, -k as f64);
                    let distance = if sizes.is_some() {
                        tape.zero()
                    } else {
                        tape.call(Kernel::Abs, &[gap])
                    };
                    let [h, log] = [(late.h, so_far.h), (late.log, so_far.log)]
                        .map(|(this, other)| tape.below(distance, 0.5, this, other));
                    Lifetime { h, log, ..life }
                })
            }
        }))
    }

    /// Each side of a binomial law is a power of one probability times a polynomial in the other,
    /// with positive coefficients. Since that starts with 1, the other needs no digits of its own.
    pub(super) fn few_equal(&mut self, k: u64, n: u64, unit: Lifetime) -> Lifetime {
        let (fatal, exact_log) = (n - k + 1, self.log_of(unit));
        let tape = &mut self.tape;
        // The ways for `j` of one kind to come before the last of `needed` of the other.
        let ways = |needed: u64, j: u64| {
            let step = |ways, i| ways * u128::from(needed + i) / u128::from(i + 1);
            (0..j).fold(1, step) as f64
        };
        let polynomial = |tape: &mut Tape, needed: u64, terms: u64, x: Id| {
            (0..terms).rev().fold(tape.zero(), |later, j| {
                let (later, own) = (tape.mul(x, later), tape.constant(ways(needed, j)));
                tape.add(own, later)
            })
        };
        let working = |tape: &mut Tape, count: u64| match k <= MAX_POWER {
            true => tape.powi(unit.p, count),
            false => {
                let log = tape.scaled(count as f64, exact_log);
                tape.exp(log)
            }
        };
        let (rough_p, rough_q) = (tape.complement(unit.q), tape.complement(unit.p));
        let ratio = polynomial(
            tape,
            k,
            fatal,
            if k <= MAX_POWER { rough_q } else { unit.q },
        );
        let others = polynomial(tape, fatal, k, rough_p);
        let [p, q] = match n <= MAX_WRITTEN as u64 {
            true => [
                (working(tape, k), ratio),
                (tape.powi(unit.q, fatal), others),
            ]
            .map(|(power, rest)| tape.mul(power, rest)),
            // The polynomial is so large that the whole power could underflow too soon.
            false => [
                ([k / 2, k - k / 2].map(|half| working(tape, half)), ratio),
                (
                    [fatal / 2, fatal - fatal / 2].map(|half| tape.powi(unit.q, half)),
                    others,
                ),
            ]
            .map(|([first, second], rest)| {
                let (side, one) = (tape.product(&[first, rest, second]), tape.one());
                tape.call(Kernel::Min, &[side, one])
            }),
        };
        let spares_failed = tape.powi(unit.q, n - k);
        let critical = tape.scaled(k as f64 * ways(k + 1, n - k), spares_failed);
        let rest_working = working(tape, k - 1);
        let (importance, fails) = (tape.mul(critical, rest_working), tape.mul(critical, unit.h));
        let (f, h) = (tape.mul(importance, unit.f), tape.div(fails, ratio));
        let (most, rest) = (tape.scaled(k as f64, unit.log), tape.ln(ratio));
        let log = tape.add(most, rest);
        // A polynomial moves by at most the power beside it, and each of its terms rounds three times.
        self.bound_gain(others, 3.0 * n as f64, &[unit.q]);
        if k <= MAX_POWER {
            self.bound_gain(ratio, 3.0 * n as f64, &[unit.p]);
        }
        self.rule(p, Rule::Weighted(vec![(importance, unit.p)]));
        self.scaled([p, q, f, h, log])
    }

    /// The reliability, unreliability and importance of `many_equal` by the same polynomials, where
    /// they are short and nothing underflows; then the hazard, and the check under which that holds.
    fn by_short_sums(
        &mut self,
        k: Id,
        spare: Id,
        unit: Lifetime,
        general: [Id; 3],
    ) -> ([Id; 3], Id, [Id; 2]) {
        let (log, one) = (self.log_of(unit), self.tape.one());
        let [fewer, next, fatal] =
            [(k, -1.0), (k, 1.0), (spare, 1.0)].map(|(count, more)| self.tape.offset(count, more));
        let ratio = self.series_head([k, one], spare, unit.q);
        let others = self.series_head([fatal, one], fewer, unit.p);
        let ways = self.series_term([next, one], spare, unit.q);
        let limits = [spare, fewer].map(|count| self.limit_if_few(count, -1e-290));
        let tape = &mut self.tape;
        let exponent = tape.mul0(fewer, log);
        let (rest, failed) = (tape.exp(exponent), tape.call(Kernel::Pow, &[unit.q, fatal]));
        let all = tape.mul(rest, unit.p);
        let [p, q] = [(all, ratio), (failed, others)].map(|(power, rest)| {
            let side = tape.mul(power, rest);
            tape.call(Kernel::Min, &[side, one])
        });
        let critical = tape.mul(k, ways);
        let (importance, fails) = (tape.mul(critical, rest), tape.mul(critical, unit.h));
        let (h, none) = (tape.div(fails, ratio), tape.constant(f64::NEG_INFINITY));
        let of_p = [tape.neg(all), tape.below(k, 0.5, none, limits[0])];
        let of_q = tape.below(spare, -0.5, none, limits[1]);
        let of_q = [
            tape.neg(failed),
            tape.below(spare, MAX_FAILURES as f64, of_q, none),
        ];
        // With more units needed than are spare, the rest of the reliability's series falls quickly.
        let (tail, _) = self.series_rest([k, one], [spare, unit.q], [all, p]);
        let tape = &mut self.tape;
        let [q, a, b] = [(q, tail), (of_q[0], of_p[0]), (of_q[1], of_p[1])]
            .map(|(few, many)| tape.below(fewer, MOST_TERMS + 0.5, few, many));
        let forms = [(of_p, p), ([a, b], q), (of_p, importance)];
        let either = std::array::from_fn(|i| self.shortcut(forms[i].0, forms[i].1, general[i]));
        (either, h, of_p)
    }

    /// `k` needed and `spare` more, by the incomplete beta function.
    fn many_equal(&mut self, k: Id, spare: Id, unit: Lifetime) -> Result<Lifetime, Unsupported> {
        let tape = &mut self.tape;
        let (zero, one, next) = (tape.zero(), tape.one(), tape.offset(spare, 1.0));
        let fatal = tape.call(Kernel::Max, &[next, zero]);
        let (p, q) = (
            tape.call(Kernel::BetaI, &[k, fatal, unit.p, unit.q]),
            tape.call(Kernel::BetaI, &[fatal, k, unit.q, unit.p]),
        );
        let (density, least) = (
            tape.call(Kernel::BetaDensity, &[k, fatal, unit.p, unit.q]),
            tape.call(Kernel::Min, &[k, fatal]),
        );
        let importance = tape.below(least, 0.5, zero, density);
        let general = [p, q, importance];
        let short = (self.takes_shortcuts).then(|| self.by_short_sums(k, spare, unit, general));
        let [p, q, importance] = short.map_or(general, |short| short.0);
        let tape = &mut self.tape;
        let f = tape.mul(importance, unit.f);

        // The probability that `i` more than `k` work, over that for exactly `k`. The loop is empty until it is needed.
        let (most, odds) = (tape.constant(MAX_TAIL_TERMS), tape.div(unit.p, unit.q));
        let terms = tape.call(Kernel::Min, &[spare, most]);
        let terms = tape.below(p, UNDERFLOWING, terms, zero);
        let (each, body) = self.looped(zero, terms, |outer, i| {
            let (each, body) = outer.looped(one, i, |inner, j| {
                let (above, below) = (inner.tape.sub(next, j), inner.tape.add(k, j));
                let ratio = inner.tape.div(above, below);
                Ok(inner.tape.mul(ratio, odds))
            })?;
            Ok(outer.tape.fold(Fold::Product, Loop { body, ..each }))
        })?;
        let tape = &mut self.tape;
        let (tail, fails, n) = (
            tape.fold(Fold::Sum, Loop { body, ..each }),
            tape.mul(k, unit.h),
            tape.add(k, spare),
        );
        let (late, early) = (tape.div(fails, tail), tape.div(f, p));
        let h = tape.below(p, UNDERFLOWING, late, early);
        self.onsets.insert(h, early);
        let [all, working, failed] = [n, k, spare].map(|count| {
            let next = tape.offset(count, 1.0);
            tape.call(Kernel::LnGamma, &[next])
        });
        let (orders, of_q) = (tape.add(working, failed), tape.ln(unit.q));
        let parts = [
            tape.sub(all, orders),
            tape.mul(k, unit.log),
            tape.mul0(spare, of_q),
            tape.ln(tail),
        ];
        let (late, early) = (tape.sum(&parts), tape.ln(p));
        let log = tape.below(p, UNDERFLOWING, late, early);
        let h = short.map_or(h, |(_, short, check)| self.shortcut(check, short, h));
        self.rule(p, Rule::Weighted(vec![(importance, unit.p)]));
        Ok(self.scaled([p, q, f, h, log]))
    }

    /// From the probability that exactly `j` work, and the rate at which `j + 1` working become `j`.
    fn unequal(&mut self, needed: Id, units: &[Lifetime]) -> Lifetime {
        let tape = &mut self.tape;
        let (zero, one) = (tape.zero(), tape.one());
        let (mut exactly, mut falls) = (vec![one], vec![zero]);
        for unit in units {
            let mut with_unit = |row: &[Id], j: usize| {
                let works = j
                    .checked_sub(1)
                    .map_or(zero, |fewer| tape.mul(unit.p, row[fewer]));
                let fails = row.get(j).map_or(zero, |&same| tape.mul(unit.q, same));
                tape.add(works, fails)
            };
            let next: Vec<(Id, Id)> = (0..=exactly.len())
                .map(|j| (with_unit(&exactly, j), with_unit(&falls, j)))
                .collect();
            let own: Vec<Id> = exactly
                .iter()
                .map(|&others| tape.mul(unit.f, others))
                .chain([zero])
                .collect();
            falls = next
                .iter()
                .zip(own)
                .map(|(&(_, others), own)| tape.add(others, own))
                .collect();
            exactly = next
                .into_iter()
                .map(|(probability, _)| probability)
                .collect();
        }
        let mut columns = [Vec::new(), Vec::new(), Vec::new()];
        for (j, (&probability, &fall)) in exactly.iter().zip(&falls).enumerate() {
            let (working, more) = (tape.constant(j as f64), tape.constant(j as f64 + 1.0));
            let if_last = tape.select(more, needed, zero, fall);
            for (column, (too_few, enough)) in
                columns
                    .iter_mut()
                    .zip([(zero, probability), (probability, zero), (if_last, zero)])
            {
                column.push(tape.select(working, needed, too_few, enough));
            }
        }
        let curves = columns.map(|terms| tape.sum(&terms));
        self.unscaled(curves)
    }
}

/// The nodes of the diagram for `k` of `n`, with `k` from 1 to `n`.
fn threshold(k: usize, n: usize) -> Vec<[u32; 3]> {
    let mut nodes = vec![[0; 3], [0; 3]];
    // For each number that is still needed, the node that goes on from the next variable.
    let mut next: Vec<u32> = (0..=k).map(|needed| u32::from(needed == 0)).collect();
    for variable in (0..n).rev() {
        for needed in (k.saturating_sub(variable).max(1)..=k.min(n - variable)).rev() {
            nodes.push([variable as u32, next[needed], next[needed - 1]]);
            next[needed] = nodes.len() as u32 - 1;
        }
    }
    nodes
}
