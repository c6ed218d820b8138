//! Arithmetic on forms: products of powers of polynomials, multiplied out only to be added.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::form::{Factor, Form, MAX_NUMBER_BITS};
use super::present::WrittenFactor;
use crate::normal::poly::{self, Atom, Monomial, Poly, Power};
use crate::{Binding, Budget, Conditional, Expr, Obligations, Rational, Sign, TooHard};

/// Finding factors is optional, so no one attempt may take more steps than this.
const FACTOR_STEPS: usize = 20_000;

/// What is known of an atom beyond its value.
#[derive(Clone, Debug)]
pub(crate) enum Meaning {
    /// A symbol, or a function of which nothing more is used.
    Opaque,
    /// The exponential of this.
    Exp(Form),
    /// The logarithm of this.
    Ln(Form),
    /// A base to an exponent that is no number.
    Power(Form, Form),
    /// A number or a sum, which only its fractional powers make an atom.
    Radical(Form),
}

/// An atom: `base^exponent`.
#[derive(Clone, Debug)]
pub(crate) struct AtomInfo<'g> {
    pub(crate) base: Expr<'g>,
    pub(crate) exponent: Expr<'g>,
    pub(crate) meaning: Meaning,
    /// A power of the atom that can be written without it, and how.
    pub(crate) cycle: Option<(i32, Form)>,
}

/// How far functions are rewritten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// The result is shown or evaluated, so special functions and sums stay much as written.
    Rewriting,
    /// Only whether the result is 0 matters, so it may have removable singularities at whole numbers.
    Proof,
}

/// What the normal form asks of the methods that are built on it.
pub(crate) trait Calculus {
    /// The sign of an argument.
    fn sign<'g>(&self, expr: Expr<'g>, budget: &Budget<'g>) -> Sign;

    /// The same without cases and derivatives.
    fn quick_sign<'g>(&self, expr: Expr<'g>, budget: &Budget<'g>) -> Sign;

    /// A sum, a product or an integral in closed form, or as a combination of simpler ones.
    fn simpler<'g>(
        &self,
        binding: &Binding<'g>,
        purpose: Purpose,
        budget: &Budget<'g>,
    ) -> Option<Conditional<'g>>;
}

/// The atoms and factors that a family of forms share.
pub(crate) struct Ring<'a, 'g> {
    pub(crate) budget: &'a Budget<'g>,
    pub(crate) purpose: Purpose,
    pub(super) calculus: &'static dyn Calculus,
    /// Where rewrites with obligations are allowed, those that were taken on.
    pub(crate) obligations: Option<Obligations<'g>>,
    pub(crate) atoms: Vec<AtomInfo<'g>>,
    atom_numbers: FxHashMap<(Expr<'g>, Expr<'g>), Atom>,
    has_cycles: bool,
    factors: Vec<Rc<Poly>>,
    factor_numbers: FxHashMap<Rc<Poly>, Factor>,
    splits: FxHashMap<Factor, Form>,
    pub(super) converted: FxHashMap<Expr<'g>, Form>,
    pub(super) written: FxHashMap<Factor, WrittenFactor<'g>>,
    /// For each family of special functions whose arguments differ by whole numbers, the arguments
    /// of the member that stands for all.
    pub(super) references: FxHashMap<(crate::Function, Vec<Expr<'g>>), Vec<Expr<'g>>>,
}

impl<'a, 'g> Ring<'a, 'g> {
    pub(crate) fn graph(&self) -> crate::Graph<'g> {
        self.budget.graph()
    }

    pub(crate) fn new(
        calculus: &'static dyn Calculus,
        purpose: Purpose,
        budget: &'a Budget<'g>,
    ) -> Self {
        Ring {
            budget,
            purpose,
            calculus,
            obligations: None,
            atoms: Vec::new(),
            atom_numbers: FxHashMap::default(),
            has_cycles: false,
            factors: Vec::new(),
            factor_numbers: FxHashMap::default(),
            splits: FxHashMap::default(),
            converted: FxHashMap::default(),
            written: FxHashMap::default(),
            references: FxHashMap::default(),
        }
    }

    pub(super) fn atom(&mut self, info: AtomInfo<'g>) -> Atom {
        let entry = self.atom_numbers.entry((info.base, info.exponent));
        *entry.or_insert_with(|| {
            self.has_cycles |= info.cycle.is_some();
            self.atoms.push(info);
            self.atoms.len() - 1
        })
    }

    pub(crate) fn poly(&self, factor: Factor) -> Rc<Poly> {
        self.factors[factor].clone()
    }

    /// The form of a polynomial whose atoms' powers need no reduction.
    pub(crate) fn enrol(&mut self, poly: &Poly) -> Form {
        if let [(monomial, scale)] = &poly.0[..] {
            return Form::term(monomial.clone(), scale.clone());
        }
        let (scale, monomial, rest) = poly.split_content();
        let mut form = Form::term(monomial, scale);
        if rest.len() > 1 {
            let entry = self.factor_numbers.entry(Rc::new(rest));
            let factor = *entry.or_insert_with_key(|rest| {
                self.factors.push(rest.clone());
                self.factors.len() - 1
            });
            form.factors.push((factor, 1));
        }
        form
    }

    /// The part of a monomial that is made of whole cycles.
    fn overflow(&self, monomial: &Monomial) -> Monomial {
        let whole_cycles = monomial.0.iter().filter_map(|(atom, power)| {
            let period = Rational::from(self.atoms[*atom].cycle.as_ref()?.0);
            let excess = Power::new(Rational::from((power.value() / &period).floor()) * period);
            (!excess.is_zero()).then_some((*atom, excess))
        });
        Monomial(whole_cycles.collect())
    }

    /// Applies the relations between atoms to the monomial, such as `sqrt(s)^2 = s`.
    pub(super) fn settle(&mut self, mut form: Form) -> Result<Form, TooHard> {
        if self.has_cycles {
            let overflow = self.overflow(&form.monomial);
            form.monomial = form.monomial.over(&overflow);
            for (atom, power) in overflow.0 {
                if let Some((period, value)) = self.atoms[atom].cycle.clone() {
                    let cycles =
                        self.powi(&value, power.whole().ok_or(TooHard::Budget)? / period)?;
                    form = self.times(&form, &cycles)?;
                }
            }
        }
        form.bounded()
    }

    pub(crate) fn form_of_poly(&mut self, poly: Poly) -> Result<Form, TooHard> {
        if !self.has_cycles || poly.0.iter().all(|term| self.overflow(&term.0).is_one()) {
            return Ok(self.enrol(&poly));
        }
        let mut groups: BTreeMap<Monomial, Poly> = BTreeMap::new();
        for (monomial, coefficient) in poly.0 {
            let overflow = self.overflow(&monomial);
            let term = (monomial.over(&overflow), coefficient);
            groups.entry(overflow).or_default().0.push(term);
        }
        let mut parts = Vec::new();
        for (overflow, group) in groups {
            let group = self.enrol(&group);
            parts.push(self.times(&group, &Form::term(overflow, Rational::ONE))?);
        }
        self.sum(parts)
    }

    pub(crate) fn times(&mut self, a: &Form, b: &Form) -> Result<Form, TooHard> {
        let length = |f: &Form| f.factors.len() + f.monomial.0.len() + poly::bits(&f.scale) / 32;
        self.budget.spend(1 + (length(a) + length(b)) / 16)?;
        self.settle(a.join(b))
    }

    pub(crate) fn over(&mut self, a: &Form, b: &Form) -> Result<Form, TooHard> {
        let inverse = self.powi(b, -1)?;
        self.times(a, &inverse)
    }

    pub(crate) fn powi(&mut self, form: &Form, power: i32) -> Result<Form, TooHard> {
        if power == 0 {
            return Ok(Form::ONE);
        }
        if form.is_zero() {
            return if power > 0 {
                Ok(Form::ZERO)
            } else {
                Err(TooHard::DivisionByZero)
            };
        }
        let bits = poly::bits(&form.scale).saturating_sub(2);
        if bits.saturating_mul(power.unsigned_abs() as usize) > MAX_NUMBER_BITS {
            return Err(TooHard::Budget);
        }
        let raised = |&(factor, own): &(Factor, i32)| Some((factor, own.checked_mul(power)?));
        let factors: Option<Vec<_>> = form.factors.iter().map(raised).collect();
        let form = Form {
            scale: form.scale.pow(power as isize),
            monomial: form.monomial.pow(&Power::Whole(power)),
            factors: factors.ok_or(TooHard::Budget)?,
        };
        self.settle(form.bounded()?)
    }

    /// Multiplies out all but the factors below the line, which are ignored.
    pub(crate) fn numerator(&self, form: &Form) -> Result<Poly, TooHard> {
        let mut product = Poly::term(form.monomial.clone(), form.scale.clone());
        for &(factor, power) in form.factors.iter().filter(|entry| entry.1 > 0) {
            product = match power {
                1 => product.times(&self.factors[factor], self.budget)?,
                _ => product.times(
                    &self.factors[factor].pow(power as u32, self.budget)?,
                    self.budget,
                )?,
            };
        }
        Ok(product)
    }

    pub(crate) fn minus(&mut self, a: &Form, b: &Form) -> Result<Form, TooHard> {
        self.sum(vec![a.clone(), b.negated()])
    }

    /// Takes out the common factors, and multiplies out and adds what is left.
    pub(crate) fn sum(&mut self, mut forms: Vec<Form>) -> Result<Form, TooHard> {
        forms.retain(|form| !form.is_zero());
        if forms.len() < 2 {
            return Ok(forms.pop().unwrap_or(Form::ZERO));
        }
        self.budget.spend(forms.len())?;
        let mut below = forms
            .iter()
            .flat_map(|form| &form.factors)
            .filter(|entry| entry.1 < 0);
        if below
            .next()
            .is_some_and(|first| below.any(|other| other.0 != first.0))
        {
            for form in &mut forms {
                *form = self.split_where(form, |power| power < 0)?;
            }
        }
        let mut least: BTreeMap<Factor, (i32, usize)> = BTreeMap::new();
        for &(factor, power) in forms.iter().flat_map(|form| &form.factors) {
            let entry = least.entry(factor).or_insert((power, 0));
            *entry = (entry.0.min(power), entry.1 + 1);
        }
        let shared = least
            .into_iter()
            .filter(|(_, (power, uses))| *power < 0 || *uses == forms.len());
        let common = Form {
            factors: shared.map(|(f, (power, _))| (f, power)).collect(),
            ..Form::ONE
        };
        let inverse = self.powi(&common, -1)?;
        let mut terms = Vec::new();
        for form in &forms {
            terms.extend(self.numerator(&form.join(&inverse))?.0);
        }
        let total = self.form_of_poly(Poly::collect(terms))?;
        let total = self.divide_out(total, common)?;
        self.settle(total)
    }

    /// The product, with each factor of `above` divided by those below the line in `rest` that it can be.
    fn divide_out(&mut self, above: Form, mut rest: Form) -> Result<Form, TooHard> {
        if above.is_zero() || rest.factors.iter().all(|entry| entry.1 > 0) {
            return Ok(above.join(&rest));
        }
        let mut result = Form::term(above.monomial, above.scale);
        for (factor, power) in above.factors {
            let mut left = self.poly(factor);
            for (divisor, _) in rest.factors.clone() {
                while power > 0
                    && rest
                        .factors
                        .iter()
                        .any(|entry| entry.0 == divisor && entry.1 < 0)
                {
                    let Some(quotient) = left.divide(&self.factors[divisor], self.budget)? else {
                        break;
                    };
                    left = Rc::new(quotient);
                    rest = rest.join(&Form::factor(divisor, power));
                }
            }
            let left = self.enrol(&left);
            result = result.join(&self.powi(&left, power)?);
        }
        Ok(result.join(&rest))
    }

    /// Breaks up the factors whose powers pass `test`.
    fn split_where(&mut self, form: &Form, test: impl Fn(i32) -> bool) -> Result<Form, TooHard> {
        let (chosen, factors): (Vec<_>, Vec<_>) =
            form.factors.iter().partition(|entry| test(entry.1));
        let mut result = Form {
            factors,
            ..form.clone()
        };
        for (factor, power) in chosen {
            if !self.splits.contains_key(&factor) {
                let (whole, steps) = (self.poly(factor), FACTOR_STEPS.min(self.budget.left() / 4));
                let mut product = Form::ONE;
                for part in self
                    .budget
                    .attempt(steps, |b| Ok(poly::factorise(&whole, b)))?
                {
                    let part = self.enrol(&part);
                    product = product.join(&part);
                    self.splits
                        .extend(part.factors.first().map(|entry| (entry.0, part.clone())));
                }
                self.splits.insert(factor, product);
            }
            result = result.join(&self.powi(&self.splits[&factor].clone(), power)?);
        }
        Ok(result)
    }

    /// Cancels what the numerator and the denominator share, and factors the denominator.
    pub(crate) fn lowest_terms(&mut self, form: &Form) -> Result<Form, TooHard> {
        if form.factors.iter().all(|entry| entry.1 > 0) {
            return Ok(form.clone());
        }
        let (above, below) = self
            .split_where(form, |power| power < 0)?
            .split_denominator();
        let form = self.divide_out(above, below)?;
        for &(low, power) in form.factors.iter().filter(|entry| entry.1 < 0) {
            let divisor = self.poly(low);
            if divisor
                .atoms()
                .into_iter()
                .any(|atom| divisor.degree(atom) == Power::ONE)
            {
                continue;
            }
            for &(high, _) in form.factors.iter().filter(|entry| entry.1 > 0) {
                let steps = FACTOR_STEPS.min(self.budget.left() / 4);
                let shared = self
                    .budget
                    .attempt(steps, |b| poly::gcd(&self.factors[high], &divisor, b));
                if let Some(shared) = shared.ok().filter(|shared| shared.len() > 1)
                    && let Some(rest) = divisor
                        .divide(&shared, self.budget)?
                        .filter(|rest| rest.len() > 1)
                {
                    let parts = self.enrol(&shared).join(&self.enrol(&rest));
                    let parts = self.powi(&parts, power)?;
                    return self.lowest_terms(&form.join(&Form::factor(low, -power)).join(&parts));
                }
            }
        }
        Ok(form)
    }

    /// In lowest terms, with the numerator factored too.
    pub(crate) fn factored(&mut self, form: &Form) -> Result<Form, TooHard> {
        let form = self.lowest_terms(form)?;
        self.split_where(&form, |power| power > 0)
    }

    /// Whether it is 0. Where atoms are related, a product of factors can be although none is.
    pub(crate) fn vanishes(&mut self, form: &Form) -> Result<bool, TooHard> {
        if form.is_zero() || !self.has_cycles || form.factors.len() < 2 {
            return Ok(form.is_zero());
        }
        Ok(self.form_of_poly(self.numerator(form)?)?.is_zero())
    }
}
