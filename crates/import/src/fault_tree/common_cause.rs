//! Common-cause groups. Each set of members that may fail together is a basic event, with a share of the
//! group's probability that depends on its size. A member fails by any event that it is in.

use relform_syntax::Diagnostic;

use super::definitions::Group;
use super::expressions::{Place, Translator};
use super::number::Number;
use super::vocabulary::unexpected;
use super::xml::Element;

/// How many members a group may have, and how many events.
const MAX_MEMBERS: usize = 1_000;
const MAX_EVENTS: f64 = 5_000.0;

/// One cause of the failure of some members.
pub(super) struct Cause {
    pub name: String,
    pub doc: Vec<String>,
    pub block: String,
    /// Their places among the definitions.
    pub members: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Model {
    Beta,
    GreekLetters,
    Alpha,
    Phi,
}

fn binomial(n: usize, k: usize) -> f64 {
    (0..k.min(n - k)).fold(1.0, |ways, i| ways * (n - i) as f64 / (i + 1) as f64)
}

/// Each way to choose `size` of `count` places, in rising order.
fn choices(count: usize, size: usize) -> impl Iterator<Item = Vec<usize>> {
    std::iter::successors(Some(Vec::from_iter(0..size)), move |last| {
        let moved = (0..size).rfind(|&i| last[i] < count - size + i)?;
        let rest = last[moved] + 1..last[moved] + 1 + size - moved;
        Some(last[..moved].iter().copied().chain(rest).collect())
    })
}

impl<'x> Translator<'_, 'x> {
    /// The events of a group, whose probabilities become `let`s.
    pub fn causes(&mut self, group: &Group<'x>) -> Result<Vec<Cause>, Diagnostic> {
        let (count, word) = (group.members.len(), group.element.need("model")?);
        let model = match word {
            "beta-factor" => Model::Beta,
            "MGL" => Model::GreekLetters,
            "alpha-factor" => Model::Alpha,
            "phi-factor" => Model::Phi,
            _ => {
                let error = group
                    .element
                    .error(format!("`{word}` is no model of common cause"));
                return Err(
                    error.help("they are `beta-factor`, `MGL`, `alpha-factor` and `phi-factor`")
                );
            }
        };
        if !(2..=MAX_MEMBERS).contains(&count) {
            let cause = format!("a common-cause group has 2 to {MAX_MEMBERS} members, not {count}");
            return Err(group.element.error(cause));
        }
        let (distribution, factors) = contents(group, model)?;
        let sizes = match model {
            Model::Beta => vec![1, count],
            Model::GreekLetters => (1..=factors.len() + 1).collect(),
            Model::Alpha | Model::Phi => (1..=factors.len()).collect(),
        };
        if sizes.iter().map(|&size| binomial(count, size)).sum::<f64>() > MAX_EVENTS {
            let cause = format!(
                "this group has more than {MAX_EVENTS} sets of members that may fail together"
            );
            return Err(group
                .element
                .error(cause)
                .help("give factors for fewer levels"));
        }
        let place = Place::within(group.scope);
        let total = self.probability(distribution, place)?;
        let mut doc = group.doc.clone();
        doc.push(format!(
            "The probability of each member of the `{word}` group `{}`.",
            group.name
        ));
        let total = self.define_for(group, "total", doc, total);
        let mut numbers = Vec::new();
        for (factor, size) in factors.into_iter().zip(sizes.iter().skip(model.skipped())) {
            let name = match model {
                Model::Beta => "beta".to_owned(),
                Model::GreekLetters => format!("rho{size}"),
                Model::Alpha => format!("alpha{size}"),
                Model::Phi => format!("phi{size}"),
            };
            let number = self.probability(factor, place)?;
            numbers.push(self.define_for(group, &name, Vec::new(), number));
        }
        let mut causes = Vec::new();
        for (size, share) in sizes.into_iter().zip(self.shares(group, model, numbers)?) {
            let q = self.define_for(
                group,
                &format!("q{size}"),
                Vec::new(),
                share * total.clone(),
            );
            causes.extend(choices(count, size).map(|chosen| self.cause(group, &chosen, &q)));
        }
        Ok(causes)
    }

    fn define_for(
        &mut self,
        group: &Group,
        what: &str,
        doc: Vec<String>,
        number: Number,
    ) -> Number {
        let name = self.names.fresh(&format!("{}_{what}", group.name));
        self.define(name, doc, number, false)
    }

    /// The share of the whole probability that one event of each size has.
    fn shares(
        &mut self,
        group: &Group,
        model: Model,
        factors: Vec<Number>,
    ) -> Result<Vec<Number>, Diagnostic> {
        let one = || Number::from(1.0);
        let ways = |size: usize| Number::from(binomial(group.members.len() - 1, size - 1));
        let sum: Option<f64> = factors.iter().map(|factor| factor.value).sum();
        Ok(match model {
            Model::Beta => vec![one() - factors[0].clone(), factors[0].clone()],
            Model::GreekLetters => {
                let share = |size: usize| {
                    let reached = factors[..size - 1]
                        .iter()
                        .cloned()
                        .fold(one(), |a, b| a * b);
                    let stops = factors
                        .get(size - 1)
                        .map_or_else(one, |next| one() - next.clone());
                    reached * stops / ways(size)
                };
                (1..=factors.len() + 1).map(share).collect()
            }
            Model::Alpha if sum == Some(0.0) => {
                return Err(group.element.error("the alpha factors are all 0"));
            }
            Model::Alpha => {
                let weighted = (1..)
                    .zip(factors)
                    .map(|(size, alpha)| Number::from(f64::from(size)) * alpha);
                let weighted: Vec<Number> = weighted.collect();
                let total = weighted[1..]
                    .iter()
                    .cloned()
                    .fold(weighted[0].clone(), |a, b| a + b);
                let total = self.define_for(group, "alpha_total", Vec::new(), total);
                let share = |(size, own): (usize, Number)| own / total.clone() / ways(size);
                (1..).zip(weighted).map(share).collect()
            }
            Model::Phi => {
                if sum.is_some_and(|sum| (sum - 1.0).abs() > 1e-4) {
                    self.warn(group.element.warning("the phi factors do not add up to 1"));
                }
                factors
            }
        })
    }

    fn cause(&mut self, group: &Group, chosen: &[usize], probability: &Number) -> Cause {
        let members: Vec<usize> = chosen.iter().map(|&place| group.members[place]).collect();
        let names: Vec<&str> = members.iter().map(|&one| &*self.names.own[one]).collect();
        let (name, doc) = match names[..] {
            [only] => (format!("{only}_alone"), None),
            _ if members.len() == group.members.len() => {
                (format!("{}_all", group.name), Some(names))
            }
            _ => (format!("{}_together", names.join("_")), None),
        };
        let doc = doc.map(|names| format!("One cause fails {}.", names.join(", ")));
        Cause {
            name: self.names.fresh(&name),
            doc: Vec::from_iter(doc),
            block: format!("basic_event({})", probability.text),
            members,
        }
    }
}

impl Model {
    /// For how many of the smallest sizes it has no factor.
    fn skipped(self) -> usize {
        usize::from(matches!(self, Model::Beta | Model::GreekLetters))
    }
}

/// The expression of a group's distribution, and those of its factors from the lowest level up.
fn contents<'x>(
    group: &Group<'x>,
    model: Model,
) -> Result<(&'x Element, Vec<&'x Element>), Diagnostic> {
    let (mut distribution, mut written) = (None, Vec::new());
    for &element in &group.contents {
        match element.tag.as_str() {
            "distribution" if distribution.is_none() => {
                distribution = Some(&element.exactly::<1>()?[0])
            }
            "factors" => written.extend(&element.children),
            _ => written.push(element),
        }
    }
    let first = 1 + model.skipped();
    let (mut factors, mut level) = (Vec::new(), first - 1);
    for factor in written {
        if factor.tag != "factor" {
            return Err(unexpected(factor, "a `factor`"));
        }
        level = match factor.get("level") {
            Some(_) if model != Model::Beta => factor.count("level")?,
            _ => level.saturating_add(1),
        };
        factors.push((level, factor));
    }
    factors.sort_by_key(|factor| factor.0);
    let last = if model == Model::Beta {
        first
    } else {
        group.members.len()
    };
    let is_astray = |&(wanted, &(level, _)): &(usize, &(usize, _))| level != wanted || level > last;
    if let Some((_, (_, factor))) = (first..).zip(&factors).find(is_astray) {
        return Err(factor.error(match model {
            Model::Beta => "a `beta-factor` group has one factor".to_owned(),
            _ => format!("the levels of this group's factors must run from {first} without a gap, to {last} at most"),
        }));
    }
    let missing = || {
        group
            .element
            .error("a common-cause group needs a `distribution` and a `factor`")
    };
    let distribution = distribution
        .filter(|_| !factors.is_empty())
        .ok_or_else(missing)?;
    let expression = |(_, factor): (usize, &'x Element)| Ok(&factor.exactly::<1>()?[0]);
    Ok((
        distribution,
        factors
            .into_iter()
            .map(expression)
            .collect::<Result<_, Diagnostic>>()?,
    ))
}
