//! Exponentials, logarithms, powers and magnitudes of forms.
//!
//! A base is split only into parts whose signs are proved, unless the exponent is whole. An exponent is split
//! into its terms if that leaves each power real: the base is not negative, or all terms but one are whole.

use dashu_base::UnsignedAbs;

use super::form::Form;
use super::ring::{AtomInfo, Meaning, Purpose, Ring};
use crate::normal::poly::{self, Atom, Monomial, Power};
use crate::{Rational, TooHard};

/// A form as a product of powers of bases that cannot be split further.
struct Parts {
    /// The bases that are never negative.
    known: Vec<(Form, Rational)>,
    /// The bases of unknown sign, and -1.
    unknown: Vec<(Form, Rational)>,
}

fn as_atom(form: &Form) -> Option<Atom> {
    match form.monomial.0[..] {
        [(atom, Power::Whole(1))] if form.scale.is_one() && form.factors.is_empty() => Some(atom),
        _ => None,
    }
}

impl Ring<'_, '_> {
    fn parts(&mut self, form: &Form) -> Result<Parts, TooHard> {
        let form = self.factored(form)?;
        let (mut known, mut unknown) = (Vec::new(), Vec::new());
        let mut term = Form::term(form.monomial, form.scale);
        for (factor, power) in form.factors {
            let written = self.written_factor(factor)?;
            // The unit is a number times exponentials, so no relation applies to its powers.
            term = term.join(&self.powi(&written.unit, power)?);
            let base = self.over(&Form::factor(factor, 1), &written.unit)?;
            let list = if written.is_nonnegative {
                &mut known
            } else {
                &mut unknown
            };
            list.push((base, power.into()));
        }
        for (atom, power) in term.monomial.0 {
            let is_known = self.atoms[atom].base.range().is_nonnegative();
            let list = if is_known { &mut known } else { &mut unknown };
            list.push((Form::atom(atom), power.value()));
        }
        let (top, bottom) = (
            term.scale.numerator().unsigned_abs(),
            term.scale.denominator().clone(),
        );
        for (number, side) in [(top, 1), (bottom, -1)] {
            self.budget.spend(8)?;
            let primes = poly::prime_factors(number).into_iter();
            known.extend(primes.map(|(prime, n)| (Form::number(prime), (side * n as i64).into())));
        }
        unknown.extend(poly::is_negative(&term.scale).then(|| (Form::number(-1), Rational::ONE)));
        Ok(Parts { known, unknown })
    }

    /// The bases that are never negative, even powers of others among them, and the product of the rest.
    fn nonnegative_parts(&mut self, form: &Form) -> Result<(Vec<(Form, Rational)>, Form), TooHard> {
        let (Parts { mut known, unknown }, mut rest) = (self.parts(form)?, Form::ONE);
        for (base, power) in unknown {
            if (&power / Rational::from(2)).is_int() {
                known.push((self.magnitude_atom(&base)?, power));
            } else {
                rest = rest.join(&self.raise(&base, &Form::number(power))?);
            }
        }
        Ok((known, rest))
    }

    /// An exponent as a sum of multiples of forms that have the scale 1 and one term above the line.
    fn exponent_terms(&mut self, exponent: &Form) -> Result<Vec<(Rational, Form)>, TooHard> {
        let (above, below) = self.lowest_terms(exponent)?.split_denominator();
        let (mut whole, mut rest) = (poly::Poly::default(), self.numerator(&above)?);
        if self.purpose == Purpose::Proof && !below.factors.is_empty() {
            let divisor = self.powi(&below, -1)?;
            (whole, rest) = rest.reduce(&self.numerator(&divisor)?, self.budget)?;
        }
        let unit = |monomial| Form::term(monomial, Rational::ONE);
        let whole = whole.0.into_iter().map(|(m, c)| (c, unit(m)));
        Ok(whole
            .chain(rest.0.into_iter().map(|(m, c)| (c, unit(m).join(&below))))
            .collect())
    }

    /// `exp(c*ln(b))` is `b^c`, since `b` is positive wherever that has a value.
    pub(crate) fn exp(&mut self, exponent: &Form) -> Result<Form, TooHard> {
        let mut product = Form::ONE;
        for (multiple, unit) in self.exponent_terms(exponent)? {
            let logarithm =
                unit.monomial
                    .0
                    .iter()
                    .find_map(|(atom, power)| match &self.atoms[*atom].meaning {
                        Meaning::Ln(base) if *power == Power::ONE => Some((*atom, base.clone())),
                        _ => None,
                    });
            let factor = match logarithm {
                Some((atom, base)) => {
                    let exponent = self.over(&unit.scaled(&multiple), &Form::atom(atom))?;
                    self.pow(&base, &exponent)?
                }
                // Atoms decay, so that a polynomial in them reads `1 - exp(-x)`, not `exp(x) - 1`.
                None => {
                    let base = (-self.write(&unit)?).exp();
                    let meaning = Meaning::Exp(unit.negated());
                    let atom = self.atom(AtomInfo {
                        base,
                        exponent: self.graph().one(),
                        meaning,
                        cycle: None,
                    });
                    Form::term(Monomial::of(atom, Power::new(-multiple)), Rational::ONE)
                }
            };
            product = self.times(&product, &factor)?;
        }
        Ok(product)
    }

    /// The parts of unknown sign stay together under an exponent that may not be whole.
    pub(crate) fn pow(&mut self, base: &Form, exponent: &Form) -> Result<Form, TooHard> {
        let graph = self.graph();
        if let Some(power) = exponent.as_number().filter(|power| power.is_int()) {
            // A vast whole power of a number stays a power, or of a sum would overflow.
            let small = i32::try_from(power.numerator()).map_err(|_| TooHard::Budget);
            return match small.and_then(|power| self.powi(base, power)) {
                Err(TooHard::Budget) if self.budget.left() > 0 => {
                    let power = self.write(base)?.pow(graph.number(power.clone()));
                    Ok(self.opaque(power))
                }
                result => result,
            };
        }
        let written = self.write(exponent)?;
        if base.is_zero() {
            return match graph.zero().pow(written) {
                power if power.is_zero() || power.is_undefined() => self.form(power),
                power => Ok(self.opaque(power)),
            };
        }
        let bases = if written.range().whole {
            let Parts { known, unknown } = self.parts(base)?;
            [known, unknown].concat()
        } else {
            let (mut known, rest) = self.nonnegative_parts(base)?;
            if rest != Form::ONE {
                // Nothing may be taken out of the rest, not even its own exponent.
                let is_plain = as_atom(&rest).is_none_or(|atom| self.atoms[atom].exponent.is_one());
                let mut fractional = 0;
                for (multiple, unit) in self.exponent_terms(exponent)? {
                    fractional +=
                        usize::from(!(multiple.is_int() && self.write(&unit)?.range().whole));
                }
                if !is_plain || fractional > 1 {
                    let power = self.write(base)?.pow(written);
                    return Ok(self.opaque(power));
                }
                known.push((rest, Rational::ONE));
            }
            known
        };
        bases
            .into_iter()
            .try_fold(Form::ONE, |product, (base, power)| {
                let factor = self.raise(&base, &exponent.scaled(&power))?;
                self.times(&product, &factor)
            })
    }

    /// A power of a base that is not split further.
    fn raise(&mut self, base: &Form, exponent: &Form) -> Result<Form, TooHard> {
        let atom = as_atom(base);
        match atom.map(|atom| self.atoms[atom].meaning.clone()) {
            Some(Meaning::Exp(inner)) => {
                let exponent = self.times(&inner, exponent)?;
                return self.exp(&exponent);
            }
            Some(Meaning::Power(base, inner)) => {
                let exponent = self.times(&inner, exponent)?;
                return self.raise_terms(&base, &exponent);
            }
            Some(Meaning::Radical(base)) => return self.raise_terms(&base, exponent),
            _ => {}
        }
        self.raise_terms(base, exponent)
    }

    fn raise_terms(&mut self, base: &Form, exponent: &Form) -> Result<Form, TooHard> {
        let (written, mut product) = (self.write(base)?, Form::ONE);
        for (multiple, unit) in self.exponent_terms(exponent)? {
            let power = Power::new(multiple);
            let atom = if unit != Form::ONE {
                let exponent = self.write(&unit)?;
                let alternates = written.as_integer() == Some(-1) && exponent.range().whole;
                self.atom(AtomInfo {
                    base: written,
                    exponent,
                    meaning: Meaning::Power(base.clone(), unit),
                    cycle: alternates.then_some((2, Form::ONE)),
                })
            } else if let Some(atom) = as_atom(base) {
                atom
            } else if let Some(whole) = power.whole() {
                product = product.join(&self.powi(base, whole)?);
                continue;
            } else if written.range().is_negative() {
                return Err(TooHard::RootOfNegative);
            } else {
                self.atom(AtomInfo {
                    base: written,
                    exponent: self.graph().one(),
                    meaning: Meaning::Radical(base.clone()),
                    cycle: Some((1, base.clone())),
                })
            };
            product = product.join(&Form::term(Monomial::of(atom, power), Rational::ONE));
        }
        self.settle(product)
    }

    /// Only parts that are never negative leave the logarithm, an even power as one of a magnitude.
    pub(crate) fn ln(&mut self, argument: &Form) -> Result<Form, TooHard> {
        if argument.is_zero() {
            return Err(TooHard::LogarithmOfZero);
        }
        let (known, rest) = self.nonnegative_parts(argument)?;
        let mut terms = Vec::new();
        for (base, power) in known {
            let logarithm = match as_atom(&base).map(|atom| self.atoms[atom].meaning.clone()) {
                Some(Meaning::Exp(exponent)) => exponent,
                Some(Meaning::Radical(base)) => self.logarithm_atom(base)?,
                Some(Meaning::Power(base, exponent)) => {
                    let logarithm = self.logarithm_atom(base)?;
                    self.times(&logarithm, &exponent)?
                }
                _ => self.logarithm_atom(base)?,
            };
            terms.push(logarithm.scaled(&power));
        }
        if rest != Form::ONE {
            terms.push(self.logarithm_atom(rest)?);
        }
        self.sum(terms)
    }

    fn logarithm_atom(&mut self, argument: Form) -> Result<Form, TooHard> {
        let base = self.write(&argument)?.ln();
        if base.is_undefined() {
            return Err(TooHard::LogarithmOfNegative);
        }
        let meaning = Meaning::Ln(argument);
        Ok(Form::atom(self.atom(AtomInfo {
            base,
            exponent: self.graph().one(),
            meaning,
            cycle: None,
        })))
    }

    /// The product of the magnitudes of the parts.
    pub(crate) fn abs(&mut self, argument: &Form) -> Result<Form, TooHard> {
        if argument.is_zero() {
            return Ok(Form::ZERO);
        }
        let Parts { known, unknown } = self.parts(argument)?;
        if unknown
            .iter()
            .filter(|part| part.0.as_number().is_none())
            .count()
            > 1
        {
            // Factors may change sign together, as `a - b` and `exp(-a) - exp(-b)` do.
            let whole = self.write(argument)?;
            match self.side_sign(whole) {
                sign if sign.is_nonnegative() => return Ok(argument.clone()),
                sign if sign.is_nonpositive() => return Ok(argument.negated()),
                _ => {}
            }
        }
        let mut parts = known;
        for (base, power) in unknown {
            parts.push((self.magnitude_atom(&base)?, power));
        }
        parts
            .into_iter()
            .try_fold(Form::ONE, |product, (base, power)| {
                let factor = self.raise(&base, &Form::number(power))?;
                self.times(&product, &factor)
            })
    }

    /// The magnitude of a base that is not split further.
    fn magnitude_atom(&mut self, base: &Form) -> Result<Form, TooHard> {
        let written = self.write(base)?;
        Ok(match self.side_sign(written) {
            sign if sign.is_nonnegative() => base.clone(),
            sign if sign.is_nonpositive() => base.negated(),
            _ => {
                let cycle = Some((2, self.powi(base, 2)?));
                let (base, exponent) = (written.abs(), self.graph().one());
                Form::atom(self.atom(AtomInfo {
                    base,
                    exponent,
                    meaning: Meaning::Opaque,
                    cycle,
                }))
            }
        })
    }
}
