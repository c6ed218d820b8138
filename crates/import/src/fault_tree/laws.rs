//! The format's built-in laws, as blocks.

use relform_syntax::Diagnostic;

use super::expressions::{Place, Translator, defined};
use super::number::Number;
use super::xml::Element;

/// The laws that the library does not have, by their names. A draft defines those that it calls.
pub(super) const HELPERS: [(&str, &str); 3] = [
    (
        "glm",
        "/// A unit with repair that has failed at the start with the probability `demand`.
block glm(demand: probability, lambda: rate, mu: rate) {
    states {
        up working
        down failed
        start working: 1 - demand, failed: demand
        working -> failed: lambda
        failed -> working: mu
    }
}",
    ),
    (
        "periodic_test",
        "/// A unit whose failure stays hidden until a test finds it, and is then repaired.
block periodic_test(lambda: rate, mu: rate, coverage: probability) {
    states {
        up working
        down hidden, in_repair
        working -> hidden: lambda
        in_repair -> working: mu
        test hidden -> in_repair: coverage
    }
}",
    ),
    (
        "delayed_weibull",
        "/// A Weibull law whose clock starts after `delay`.
block delayed_weibull(shape: positive, scale: time, delay: time) where scale > 0 =
    exp(-(max(t - delay, 0)/scale)^shape)",
    ),
];

/// The unavailability of a block at some time.
pub(super) struct Law {
    block: String,
    time: Number,
    /// The same as plain arithmetic, if that is shorter.
    formula: Option<Number>,
}

const RATE: i32 = -1;
const TIME: i32 = 1;

impl<'x> Translator<'_, 'x> {
    /// The block of a basic event whose probability is this expression.
    pub fn event(&mut self, of: &'x Element, scope: usize) -> Result<String, Diagnostic> {
        let place = Place::within(scope);
        let probability = match self.law(of, place)? {
            Some(law) if law.time.is_time => return Ok(law.block),
            Some(law) => self.value_of(law),
            None => self.probability(of, place)?,
        };
        Ok(format!("basic_event({})", probability.text))
    }

    pub fn value_of(
        &self,
        Law {
            block,
            time,
            formula,
        }: Law,
    ) -> Number {
        let text = match time.is_time {
            true => format!("unavailability({block})"),
            false => format!("at(unavailability({block}), t = {})", time.text),
        };
        formula.unwrap_or_else(|| Number::of(text, None, &[&time]))
    }

    /// `None` if the element is no law.
    pub fn law(&mut self, of: &'x Element, place: Place) -> Result<Option<Law>, Diagnostic> {
        let mut formula = None;
        let block = match (of.tag.as_str(), &of.children[..]) {
            ("exponential", [rate, time]) => {
                let (rate, time) = (
                    self.quantity(rate, RATE, place)?,
                    self.quantity(time, TIME, place)?,
                );
                let block = format!("exponential({})", rate.text);
                let is_time = time.is_time && !rate.is_timed;
                let time = Number { is_time, ..time };
                formula = Some(Number::from(1.0) - (-(rate * time.clone())).exp());
                return Ok(Some(Law {
                    block,
                    time,
                    formula,
                }));
            }
            ("GLM" | "exponential", [demand, rate, repair, _]) => {
                let share = steady(demand, self.probability(demand, place)?)?;
                let (rate, repair) = (
                    self.fixed(rate, RATE, place)?,
                    self.fixed(repair, RATE, place)?,
                );
                if share.is(0.0) {
                    format!("repairable({}, {})", rate.text, repair.text)
                } else {
                    format!("glm({}, {}, {})", share.text, rate.text, repair.text)
                }
            }
            ("Weibull", [scale, shape, delay, _]) => {
                let (scale, shape) = (
                    self.positive(scale, TIME, place)?,
                    self.positive(shape, 0, place)?,
                );
                match self.fixed(delay, TIME, place)?.text.as_str() {
                    "0 h" => format!("weibull({shape}, {scale})"),
                    delay => {
                        format!("delayed_weibull({shape}, {scale}, {delay})")
                    }
                }
            }
            ("periodic-test", [rate, interval, first, _]) => {
                let unit = format!("exponential({})", self.fixed(rate, RATE, place)?.text);
                self.tested(&unit, [interval, first], place)?
            }
            ("periodic-test", [rate, repair, interval, first, _]) => {
                let unit = self.repaired_after_test([rate, repair], &1.0.into(), place)?;
                self.tested(&unit, [interval, first], place)?
            }
            (
                "periodic-test",
                [
                    rate,
                    in_test,
                    repair,
                    interval,
                    first,
                    harm,
                    duration,
                    available,
                    coverage,
                    restart,
                    _,
                ],
            ) => {
                // Neither matters in a test that takes no time.
                self.fixed(in_test, RATE, place)?;
                self.probability(available, place)?;
                let unread = [
                    (harm, self.probability(harm, place)?, "may fail the unit"),
                    (duration, self.fixed(duration, TIME, place)?, "takes time"),
                    (
                        restart,
                        self.probability(restart, place)?,
                        "may restart the unit badly",
                    ),
                ];
                if let Some((argument, _, what)) =
                    unread.iter().find(|one| one.1.value != Some(0.0))
                {
                    let cause =
                        format!("a `periodic-test` of 11 arguments is not read if its test {what}");
                    let mend = "put 0 here, import the model, and add what the test does to the `states` of `periodic_test`";
                    return Err(argument.error(cause).help(mend));
                }
                let coverage = steady(coverage, self.probability(coverage, place)?)?;
                let unit = self.repaired_after_test([rate, repair], &coverage, place)?;
                self.tested(&unit, [interval, first], place)?
            }
            ("exponential", _) => return Err(of.miscounted("2")),
            ("GLM" | "Weibull", _) => return Err(of.miscounted("4")),
            ("periodic-test", _) => return Err(of.miscounted("4, 5 or 11")),
            _ => return Ok(None),
        };
        let time = self.quantity(&of.children[of.children.len() - 1], TIME, place)?;
        Ok(Some(Law {
            block,
            time,
            formula,
        }))
    }

    fn repaired_after_test(
        &mut self,
        [rate, repair]: [&'x Element; 2],
        coverage: &Number,
        place: Place,
    ) -> Result<String, Diagnostic> {
        let (rate, repair) = (
            self.fixed(rate, RATE, place)?,
            self.fixed(repair, RATE, place)?,
        );
        Ok(format!(
            "periodic_test({}, {}, {})",
            rate.text, repair.text, coverage.text
        ))
    }

    fn tested(
        &mut self,
        unit: &str,
        [interval, first]: [&'x Element; 2],
        place: Place,
    ) -> Result<String, Diagnostic> {
        let (interval, first) = (
            self.positive(interval, TIME, place)?,
            self.fixed(first, TIME, place)?,
        );
        Ok(format!("proof_tested({unit}, {interval}, {})", first.text))
    }

    /// An argument that is not negative, and has this power of the hour. The laws are hourly.
    fn quantity(
        &mut self,
        of: &'x Element,
        power: i32,
        place: Place,
    ) -> Result<Number, Diagnostic> {
        let number = defined(of, self.number(of, place.with_power(power))?)?;
        match (number.unit, number.value) {
            (Some(unit), _) if unit.power != power => {
                let wanted = ["a rate", "a pure number", "a time"][(power + 1) as usize];
                return Err(of.error(format!(
                    "{wanted} belongs here, and this is in `{}`",
                    unit.name
                )));
            }
            (_, Some(value)) if value < 0.0 => {
                return Err(of.error(format!("this cannot be negative, and is {value:?}")));
            }
            (Some(unit), _) if !unit.is_hourly() => {
                let cause = format!(
                    "a number in `{}` is converted to hours, and the law's other numbers are in hours unless they say otherwise",
                    unit.name
                );
                self.warn(
                    of.warning(cause)
                        .help("SCRAM takes the bare number, whatever its unit"),
                );
            }
            (None, _) if number.has_lost_unit && power != 0 => {
                let cause =
                    "this comes of bare numbers of years or of FIT, and is taken to be in hours";
                self.warn(
                    of.warning(cause)
                        .help("if it is not, make it a parameter with a `unit`"),
                );
            }
            _ => {}
        }
        let number = Number {
            unit: None,
            has_lost_unit: false,
            ..number
        };
        Ok(number.with_power(power))
    }

    /// The same, if it is fixed for the unit's whole life.
    fn fixed(&mut self, of: &'x Element, power: i32, place: Place) -> Result<Number, Diagnostic> {
        steady(of, self.quantity(of, power, place)?)
    }

    fn positive(
        &mut self,
        of: &'x Element,
        power: i32,
        place: Place,
    ) -> Result<String, Diagnostic> {
        match self.fixed(of, power, place)? {
            number if number.value == Some(0.0) => Err(of.error("this must be above 0")),
            number => Ok(number.text),
        }
    }
}

fn steady(of: &Element, number: Number) -> Result<Number, Diagnostic> {
    match number.is_timed {
        true => Err(of.error("only the last argument of this law may depend on the mission time")),
        false => Ok(number),
    }
}
