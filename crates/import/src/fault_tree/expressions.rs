//! The format's expressions and parameters, as numbers of the language.

use relform_syntax::{Diagnostic, with_stack};

use super::definitions::{Definitions, Kind};
use super::draft::Let;
use super::names::Names;
use super::number::{Number, UNITS};
use super::vocabulary::unexpected;
use super::xml::Element;

/// How deeply the operations of one expression may nest, and how many parameters may wait for one another.
const MAX_DEPTH: usize = 50;
const MAX_CHAIN: usize = 1_000;

/// The length of the text of one expression. Some operations write an operand twice.
const MAX_TEXT: usize = 1 << 16;

#[derive(Clone)]
enum Progress {
    Waiting,
    Busy,
    Done(Result<Number, Diagnostic>),
}

/// Where an expression stands.
#[derive(Clone, Copy)]
pub(super) struct Place {
    scope: usize,
    depth: usize,
    /// The dimension that is wanted, which a parameter without a unit takes at its first use.
    power: i32,
}

impl Place {
    pub fn within(scope: usize) -> Place {
        let (depth, power) = (0, 0);
        Place {
            scope,
            depth,
            power,
        }
    }

    pub fn with_power(self, power: i32) -> Place {
        Place { power, ..self }
    }
}

/// Translates expressions, and gathers what they need and what must be said of them.
pub(super) struct Translator<'a, 'x> {
    pub definitions: &'a Definitions<'x>,
    pub names: Names,
    pub lets: Vec<Let>,
    /// What the comment of the definition at hand must add.
    pub remarks: Vec<String>,
    /// The first warning of each kind, and how many there are like it.
    pub warnings: Vec<(Diagnostic, usize)>,
    parameters: Vec<Progress>,
    waiting: usize,
}

impl<'a, 'x> Translator<'a, 'x> {
    pub fn new(definitions: &'a Definitions<'x>, names: Names) -> Self {
        Translator {
            definitions,
            names,
            lets: Vec::new(),
            remarks: Vec::new(),
            warnings: Vec::new(),
            parameters: vec![Progress::Waiting; definitions.all.len()],
            waiting: 0,
        }
    }

    pub fn warn(&mut self, warning: Diagnostic) {
        let mut known = self.warnings.iter_mut();
        match known.find(|known| known.0.message == warning.message) {
            Some(known) => known.1 += 1,
            None => self.warnings.push((warning, 1)),
        }
    }

    /// Writes a `let` with the remarks so far, and gives its name as a number.
    pub fn define(
        &mut self,
        name: String,
        mut doc: Vec<String>,
        number: Number,
        is_parameter: bool,
    ) -> Number {
        doc.append(&mut self.remarks);
        let (text, named) = (number.text.clone(), number.named(&name));
        self.lets.push(Let {
            name,
            doc,
            text,
            is_parameter,
        });
        named
    }

    pub fn parameter(&mut self, place: usize, power: i32) -> Result<Number, Diagnostic> {
        let one = &self.definitions.all[place];
        match &self.parameters[place] {
            Progress::Done(outcome) => return outcome.clone(),
            Progress::Busy => {
                let cause = format!("`{}` is defined in terms of itself", one.name);
                return Err(one.element.error(cause));
            }
            Progress::Waiting if self.waiting >= MAX_CHAIN => {
                let cause = format!("more than {MAX_CHAIN} parameters each need the next");
                return Err(one.element.error(cause));
            }
            Progress::Waiting => self.parameters[place] = Progress::Busy,
        }
        let outer = std::mem::take(&mut self.remarks);
        self.waiting += 1;
        let body = one.body.unwrap_or(one.element);
        let number = self.number(body, Place::within(one.scope).with_power(power));
        self.waiting -= 1;
        let outcome = number.and_then(|number| {
            let number = match in_stated_unit(one.element, number)? {
                number if number.unit.is_none() && number.power == 0 => number.with_power(power),
                number => number,
            };
            let doc = self.names.doc(self.definitions, place);
            Ok(self.define(
                self.names.own[place].clone(),
                doc,
                defined(body, number)?,
                true,
            ))
        });
        (self.remarks, self.parameters[place]) = (outer, Progress::Done(outcome.clone()));
        outcome
    }

    /// A number that must lie from 0 to 1.
    pub fn probability(&mut self, of: &'x Element, place: Place) -> Result<Number, Diagnostic> {
        let number = self.operand(of, place.with_power(0))?.with_power(0);
        match number.value {
            Some(value) if !(0.0..=1.0).contains(&value) => {
                Err(of.error(format!("this must lie from 0 to 1, and is {value:?}")))
            }
            _ => Ok(number),
        }
    }

    /// A number for arithmetic, which knows nothing of units.
    pub fn operand(&mut self, of: &'x Element, place: Place) -> Result<Number, Diagnostic> {
        self.number(of, place).map(Number::bare)
    }

    fn operands<const N: usize>(
        &mut self,
        of: &'x Element,
        place: Place,
    ) -> Result<[Number; N], Diagnostic> {
        of.exactly::<N>()?;
        let all = self.each(&of.children, place)?;
        Ok(std::array::from_fn(|i| all[i].clone()))
    }

    fn each(&mut self, all: &'x [Element], place: Place) -> Result<Vec<Number>, Diagnostic> {
        all.iter().map(|one| self.operand(one, place)).collect()
    }

    pub fn number(&mut self, of: &'x Element, place: Place) -> Result<Number, Diagnostic> {
        let mend = "give some of its parts names, as parameters";
        if place.depth >= MAX_DEPTH {
            let cause = format!("this expression nests deeper than the limit of {MAX_DEPTH}");
            return Err(of.error(cause).help(mend));
        }
        let depth = place.depth + 1;
        let number = with_stack(|| self.translate(of, Place { depth, ..place }))?;
        match number.text.len() <= MAX_TEXT {
            true => Ok(number),
            false => Err(too_long(of)),
        }
    }

    /// The operands of `of`, joined from the left.
    fn fold(
        &mut self,
        of: &'x Element,
        place: Place,
        join: fn(Number, Number) -> Number,
    ) -> Result<Number, Diagnostic> {
        let all = of.some()?;
        let mut whole = self.operand(&all[0], place)?;
        for next in &all[1..] {
            whole = join(whole, self.operand(next, place)?);
            if whole.text.len() > MAX_TEXT {
                return Err(too_long(of));
            }
        }
        Ok(whole)
    }

    fn translate(&mut self, of: &'x Element, place: Place) -> Result<Number, Diagnostic> {
        let (pure, n) = (place.with_power(0), Number::from);
        let mut only = |place| self.operands(of, place).map(|[x]| x);
        Ok(match of.tag.as_str() {
            "float" | "int" => literal(of)?,
            "bool" | "constant" => of.exactly::<0>().and(of.truth()).map(|is| n(is.into()))?,
            "pi" => of
                .exactly::<0>()
                .map(|_| Number::of("pi", Some(std::f64::consts::PI), &[]))?,
            "system-mission-time" => {
                in_stated_unit(of, of.exactly::<0>().map(|_| Number::time())?)?
            }
            "parameter" => self.reference(of, place)?,
            "neg" => -only(place)?,
            "abs" => abs(only(place)?),
            "exp" => only(pure)?.exp(),
            "log" => only(pure)?.apply("ln", f64::ln),
            "log10" => only(pure)?.apply("ln", f64::ln) / n(10.0).apply("ln", f64::ln),
            "sqrt" => only(pure)?.apply("sqrt", f64::sqrt),
            "ceil" => only(pure)?.apply("ceil", f64::ceil),
            "floor" => only(pure)?.apply("floor", f64::floor),
            "cosh" => only(pure).map(|x| (x.clone().exp() + (-x).exp()) / n(2.0))?,
            "sinh" => only(pure).map(|x| (x.clone().exp() - (-x).exp()) / n(2.0))?,
            "tanh" => n(1.0) - n(2.0) / ((n(2.0) * only(pure)?).exp() + n(1.0)),
            "not" => if_true(only(pure)?, n(0.0), n(1.0)),
            "sin" => self.rounded(of, pure, f64::sin)?,
            "cos" => self.rounded(of, pure, f64::cos)?,
            "tan" => self.rounded(of, pure, f64::tan)?,
            "asin" => self.rounded(of, pure, f64::asin)?,
            "acos" => self.rounded(of, pure, f64::acos)?,
            "atan" => self.rounded(of, pure, f64::atan)?,
            "add" => self.fold(of, place, |a, b| a + b)?,
            "sub" => self.fold(of, place, |a, b| a - b)?,
            "mean" => self.fold(of, place, |a, b| a + b)? / n(of.children.len() as f64),
            "mul" => self.fold(of, pure, |a, b| a * b)?,
            "div" => self.fold(of, pure, |a, b| a / b)?,
            "pow" => self.operands(of, pure).map(|[a, b]| a.pow(b))?,
            "mod" => match self.operands(of, place)? {
                both if both
                    .iter()
                    .any(|one| one.value.is_some_and(|value| value < 0.0)) =>
                {
                    let cause = "the format does not say what `mod` gives for a negative number";
                    return Err(of.error(cause).help("write it out with `floor`"));
                }
                [a, b] => a.clone() - b.clone() * (a / b).apply("floor", f64::floor),
            },
            "min" => least(self.each(of.some()?, place)?),
            "max" => greatest(self.each(of.some()?, place)?),
            tag @ ("and" | "or") => {
                let sizes = self.each(of.some()?, pure)?.into_iter().map(abs).collect();
                let deciding = if tag == "and" {
                    least(sizes)
                } else {
                    greatest(sizes)
                };
                n(0.0).if_less(deciding, n(1.0), n(0.0))
            }
            tag @ ("eq" | "df" | "lt" | "gt" | "leq" | "geq") => {
                match (tag, self.operands(of, pure)?) {
                    ("eq", [a, b]) => if_true(a - b, n(0.0), n(1.0)),
                    ("df", [a, b]) => if_true(a - b, n(1.0), n(0.0)),
                    ("lt", [a, b]) | ("gt", [b, a]) => a.if_less(b, n(1.0), n(0.0)),
                    ("geq", [a, b]) | (_, [b, a]) => a.if_less(b, n(0.0), n(1.0)),
                }
            }
            "ite" => {
                let [test, then, otherwise] = of.exactly()?;
                let (test, then) = (self.operand(test, pure)?, self.operand(then, place)?);
                if_true(test, then, self.operand(otherwise, place)?)
            }
            "switch" => self.switch(of, place)?,
            tag if tag.ends_with("-deviate") || tag == "histogram" => self.mean(of, place)?,
            _ => match self.law(of, place)? {
                Some(law) => self.value_of(law),
                None => return Err(unexpected(of, "an expression")),
            },
        })
    }

    fn reference(&mut self, of: &'x Element, place: Place) -> Result<Number, Diagnostic> {
        let found = (self.definitions).find(of, Some(Kind::Parameter), place.scope)?;
        let definition = self.definitions.all[found].element;
        match (of.get("unit"), definition.get("unit")) {
            (Some(here), Some(there)) if here != there => Err(of
                .error(format!("this parameter is in `{there}`, not in `{here}`"))
                .label(definition.span, "defined here")),
            (Some(_), _) => in_stated_unit(of, self.parameter(found, 0)?),
            (None, _) => self.parameter(found, place.power),
        }
    }

    /// A function that the language does not have, as the float that it comes to.
    fn rounded(
        &mut self,
        of: &'x Element,
        place: Place,
        function: fn(f64) -> f64,
    ) -> Result<Number, Diagnostic> {
        let ([x], tag) = (self.operands(of, place)?, &of.tag);
        let Some(value) = x.value else {
            let cause = format!("`{tag}` is read only of a constant");
            return Err(of
                .error(cause)
                .help("the language has no trigonometric functions"));
        };
        let number = defined(of, function(value).into())?;
        (self.remarks).push(format!("{} stands for `{tag}({})`.", number.text, x.text));
        Ok(number)
    }

    fn switch(&mut self, of: &'x Element, place: Place) -> Result<Number, Diagnostic> {
        let (cases, last) = of.some()?.split_at(of.children.len() - 1);
        // Each case lies inside the one before it.
        let depth = place.depth + cases.len() / 4;
        let mut whole = self.operand(&last[0], Place { depth, ..place })?;
        for case in cases.iter().rev() {
            if case.tag != "case" {
                return Err(unexpected(case, "a `case`"));
            }
            let [test, then] = case.exactly()?;
            let test = self.operand(test, place.with_power(0))?;
            whole = if_true(test, self.operand(then, place)?, whole);
        }
        Ok(whole)
    }

    /// The mean of a deviate.
    fn mean(&mut self, of: &'x Element, place: Place) -> Result<Number, Diagnostic> {
        let (pure, n) = (place.with_power(0), Number::from);
        let (mean, rest) = match (of.tag.as_str(), &of.children[..]) {
            ("normal-deviate", [mean, rest @ ..]) if rest.len() == 1 => {
                (self.number(mean, place)?, rest)
            }
            ("lognormal-deviate", [mean, rest @ ..]) if rest.len() == 2 => {
                (self.number(mean, place)?, rest)
            }
            ("histogram", _) => (self.histogram(of, place)?, &[][..]),
            ("lognormal-deviate", all) if all.len() != 2 => return Err(of.miscounted("2 or 3")),
            (tag, _) => {
                let [a, b] = self.operands(of, pure)?;
                let mean = match tag {
                    "uniform-deviate" => (a + b) / n(2.0),
                    "gamma-deviate" => a * b,
                    "beta-deviate" => a.clone() / (a + b),
                    "lognormal-deviate" => (a + b.pow(n(2.0)) / n(2.0)).exp(),
                    _ => return Err(unexpected(of, "an expression")),
                };
                (mean, &[][..])
            }
        };
        let spread = match &self.each(rest, pure)?[..] {
            [deviation] => format!(", whose standard deviation is {}", deviation.text),
            [factor, level] => format!(", whose error factor is {} at {}", factor.text, level.text),
            _ => String::new(),
        };
        (self.remarks).push(format!("The mean of a `{}`{spread}.", of.tag));
        let mend = "for the effect of its spread, import the model and write a range, as in `1e-4 .. 3e-4`";
        self.warn(of.warning("a deviate is taken at its mean").help(mend));
        Ok(mean)
    }

    /// The width of each bin is the weight of its value.
    fn histogram(&mut self, of: &'x Element, place: Place) -> Result<Number, Diagnostic> {
        let pure = place.with_power(0);
        let [start, bins @ ..] = &of.children[..] else {
            return Err(of.miscounted("2 or more"));
        };
        let start = self.operand(start, pure)?;
        let (mut lower, mut total) = (start.clone(), None::<Number>);
        for bin in bins {
            if bin.tag != "bin" {
                return Err(unexpected(bin, "a `bin`"));
            }
            let [upper, value] = self.operands(bin, pure)?;
            let width = upper.clone() - std::mem::replace(&mut lower, upper);
            if width.value.is_some_and(|width| width <= 0.0) {
                return Err(bin.error("the bounds of a histogram must rise"));
            }
            total = total
                .into_iter()
                .chain([width * value])
                .reduce(|a, b| a + b);
            if total
                .as_ref()
                .is_some_and(|total| total.text.len() > MAX_TEXT)
            {
                return Err(too_long(of));
            }
        }
        let cause = "the second number of a bin is read as its value, as the format says";
        self.warn(
            of.warning(cause)
                .help("SCRAM reads it as a weight; if it is one, write the mean itself"),
        );
        Ok(total.ok_or_else(|| of.miscounted("2 or more"))? / (lower - start))
    }
}

fn too_long(of: &Element) -> Diagnostic {
    let cause =
        format!("written out, this expression is longer than the limit of {MAX_TEXT} bytes");
    of.error(cause)
        .help("give some of its parts names, as parameters")
}

fn literal(of: &Element) -> Result<Number, Diagnostic> {
    let text = of.exactly::<0>().and(of.need("value"))?;
    match text.parse::<f64>() {
        Ok(value) if value.is_finite() && (of.tag == "float" || value.fract() == 0.0) => {
            Ok(value.into())
        }
        _ if text.contains(',') => Err(of
            .error(format!("`{text}` is no number"))
            .help("write a decimal point")),
        _ => Err(of.error(format!("`{text}` is no finite `{}`", of.tag))),
    }
}

/// Refuses a number that is seen to have no value.
pub(super) fn defined(of: &Element, number: Number) -> Result<Number, Diagnostic> {
    let mend = "look for a division by 0, an overflow, or a function outside its domain";
    match number.value {
        Some(value) if !value.is_finite() => Err(of.error("this has no value").help(mend)),
        _ => Ok(number),
    }
}

/// The number in the `unit` of an element, if that has one with a dimension.
fn in_stated_unit(of: &Element, number: Number) -> Result<Number, Diagnostic> {
    let Some(name) = of.get("unit") else {
        return Ok(number);
    };
    match UNITS.iter().find(|unit| unit.name == name) {
        Some(unit) => Ok(number.in_unit(unit)),
        None if matches!(name, "bool" | "int" | "float" | "demands") => Ok(number.bare()),
        None => Err(of
            .error(format!("`{name}` is no unit of the format"))
            .help("those of time are `hours`, `hours-1`, `years`, `years-1` and `fit`")),
    }
}

fn abs(x: Number) -> Number {
    Number::call("abs", vec![x], |x| x[0].abs())
}

fn least(all: Vec<Number>) -> Number {
    Number::call("min", all, |x| {
        x.iter().copied().fold(f64::INFINITY, f64::min)
    })
}

fn greatest(all: Vec<Number>) -> Number {
    Number::call("max", all, |x| {
        x.iter().copied().fold(f64::NEG_INFINITY, f64::max)
    })
}

/// Any number but 0 is true.
fn if_true(test: Number, then: Number, otherwise: Number) -> Number {
    Number::from(0.0).if_less(abs(test), then, otherwise)
}
