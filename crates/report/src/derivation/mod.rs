//! A derivation as text, LaTeX or JSON.

mod json;
mod latex;
mod text;
pub(crate) mod typeset;

use relform_algebra::{Expr, Function};
use relform_analysis::derive::{Derivation, Form, Linearized, MAX_VARIABLES, Obstacle, TOLERANCE};
use relform_model::{NoForm, Parameter, Value};

pub use json::json;
pub use latex::latex;
pub use text::text;

use crate::number;

/// A piece of a line, which each notation writes in its own way.
#[derive(Clone, Debug)]
pub enum Piece<'g> {
    /// Plain words, which may be a user's.
    Words(String),
    /// Mathematics.
    Formula(Expr<'g>),
    /// A number that is no exact constant.
    Number(f64),
    /// `=` between formulas.
    Equals,
    /// `<=` between formulas.
    AtMost,
}

/// A sentence or a formula.
pub type Line<'g> = Vec<Piece<'g>>;

/// One named form, and the remarks on it.
#[derive(Clone, Debug)]
pub struct Entry<'g> {
    /// What it is a form of.
    pub subject: Subject<'g>,
    /// The form, or the words that stand in its place.
    pub form: Line<'g>,
    /// Remarks.
    pub notes: Vec<Line<'g>>,
}

/// The left side of an [`Entry`].
#[derive(Clone, Debug)]
pub enum Subject<'g> {
    /// A quantity.
    Exact(&'static str),
    /// A quantity, approximately.
    Approximate(&'static str),
    /// The derivative of a quantity by a symbol.
    Absolute(&'static str, Expr<'g>),
    /// That divided by the quantity.
    Relative(&'static str, Expr<'g>),
    /// A short name.
    Abbreviation(Expr<'g>),
    /// The weight of a gamma law, by its group and order.
    Weight(usize, usize),
    /// The rate from one state to another.
    Transition(String, String),
}

/// What a [`Section`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    /// The ranges of the uncertain inputs.
    Inputs,
    /// The short names of parts of the forms.
    Abbreviations,
    /// The block or formula itself.
    Forms,
    /// Derivatives.
    Derivatives,
}

/// Entries under a heading.
#[derive(Clone, Debug)]
pub struct Section<'g> {
    /// What it is about.
    pub topic: Topic,
    /// The heading.
    pub title: Line<'g>,
    /// What to know before reading on.
    pub lead: Vec<Line<'g>>,
    /// The forms.
    pub entries: Vec<Entry<'g>>,
}

fn words<'g>(text: impl Into<String>) -> Piece<'g> {
    Piece::Words(text.into())
}

/// The name with its parameters and conditions, as a definition begins.
pub fn signature<'g>(derivation: &Derivation<'g>) -> String {
    let item = &derivation.item;
    let typed = |one: &Parameter<'g>| match one.is_list {
        true => format!("{}: [{}]", one.name, one.kind.name()),
        false => format!("{}: {}", one.name, one.kind.name()),
    };
    let parameters = item
        .parameters
        .iter()
        .map(typed)
        .collect::<Vec<_>>()
        .join(", ");
    let is_name = item.name.chars().all(|c| c.is_alphanumeric() || c == '_');
    let mut text = match (parameters.is_empty(), is_name) {
        (true, _) => item.name.clone(),
        (false, true) => format!("{}({parameters})", item.name),
        (false, false) => format!("{} for {parameters}", item.name),
    };
    let mut conditions: Vec<&str> = item
        .conditions
        .iter()
        .map(|one| one.text.as_str())
        .collect();
    conditions.dedup();
    if !item.parameters.is_empty() && !conditions.is_empty() {
        text = format!("{text} where {}", conditions.join(", "));
    }
    text
}

/// The derivation in the order of reading, for any notation.
pub fn sections<'g>(derivation: &Derivation<'g>) -> Vec<Section<'g>> {
    let mut sections = vec![
        inputs(derivation),
        states(derivation),
        abbreviations(derivation),
        exact(derivation),
        mixture(derivation),
        linearized(derivation),
        rare(derivation),
    ];
    sections.extend(derivatives(derivation));
    sections.retain(|section| !section.entries.is_empty() || !section.lead.is_empty());
    sections
}

fn section<'g>(topic: Topic, title: &str, entries: Vec<Entry<'g>>) -> Section<'g> {
    Section {
        topic,
        title: vec![words(title)],
        lead: Vec::new(),
        entries,
    }
}

fn entry<'g>(subject: Subject<'g>, form: Form<'g>) -> Entry<'g> {
    let (form, notes) = match form {
        Form::Closed(expr) => (Piece::Formula(expr), rounded(expr).into_iter().collect()),
        Form::Implicit(expr) => (
            Piece::Formula(expr),
            vec![vec![words("evaluated numerically")]],
        ),
        Form::Numerical(obstacle) => (
            words(format!("evaluated numerically: {}", reason(obstacle))),
            Vec::new(),
        ),
    };
    Entry {
        subject,
        form: vec![form],
        notes,
    }
}

/// The size of a fraction too long to be taken in.
fn rounded(expr: Expr) -> Option<Line> {
    let (factor, rest) = expr.split_coefficient();
    let (factor, subject) = (
        expr.graph().number(factor.clone()),
        if rest.is_one() {
            "that"
        } else {
            "its numeric factor"
        },
    );
    let value = factor
        .as_f64()
        .filter(|value| value.is_normal() && factor.to_string().len() > 16)?;
    Some(vec![
        words(format!("{subject} is about ")),
        Piece::Number(value),
    ])
}

fn reason(obstacle: Obstacle) -> &'static str {
    match obstacle {
        Obstacle::TooLong => "its form is too long to show",
        Obstacle::NotClosed => "no closed form was found",
    }
}

fn inputs<'g>(derivation: &Derivation<'g>) -> Section<'g> {
    let mut inputs = section(Topic::Inputs, "Uncertain inputs", Vec::new());
    if derivation.variables.len() <= MAX_VARIABLES {
        let line = |input: &relform_model::Input<'g>| {
            let ends = [
                Piece::Formula(input.lower),
                Piece::AtMost,
                Piece::Formula(input.symbol),
                Piece::AtMost,
            ];
            ends.into_iter()
                .chain([Piece::Formula(input.upper)])
                .collect()
        };
        inputs.lead = derivation.item.inputs.iter().map(line).collect();
    }
    inputs
}

fn states<'g>(derivation: &Derivation<'g>) -> Section<'g> {
    let mut states = section(Topic::Forms, "State graph", Vec::new());
    if let Some(graph) = derivation
        .states
        .as_ref()
        .filter(|graph| graph.transitions.len() <= 60)
    {
        let named = |is_up: bool| {
            let states = graph.states.iter().filter(|state| state.is_up == is_up);
            states
                .map(|state| state.name.as_str())
                .collect::<Vec<_>>()
                .join(", ")
        };
        let share = |&(state, share): &(usize, Expr)| match share.is_one() {
            true => graph.states[state].name.clone(),
            false => format!("{} with the probability {share}", graph.states[state].name),
        };
        let start = graph
            .start
            .iter()
            .map(share)
            .collect::<Vec<_>>()
            .join(", or in ");
        states.lead = vec![vec![words(format!(
            "It starts in {}. Up: {}. Down: {}.",
            start,
            named(true),
            named(false)
        ))]];
        for step in &graph.transitions {
            let [from, to] = [step.from, step.to].map(|state| graph.states[state].name.clone());
            states.entries.push(entry(
                Subject::Transition(from, to),
                Form::Closed(step.rate),
            ));
        }
    }
    states
}

fn abbreviation<'g>(symbol: Expr<'g>, meaning: Expr<'g>) -> Entry<'g> {
    entry(Subject::Abbreviation(symbol), Form::Closed(meaning))
}

fn abbreviations<'g>(derivation: &Derivation<'g>) -> Section<'g> {
    let named = derivation
        .abbreviations
        .iter()
        .map(|&(symbol, meaning)| abbreviation(symbol, meaning));
    section(Topic::Abbreviations, "Abbreviations", named.collect())
}

fn exact<'g>(derivation: &Derivation<'g>) -> Section<'g> {
    let entries = derivation
        .quantities
        .iter()
        .map(|one| entry(Subject::Exact(one.name()), one.exact));
    let mut exact = section(Topic::Forms, "Exact", entries.collect());
    for edge in &derivation.edges {
        let place = [
            words("in the limit at "),
            Piece::Formula(edge.symbol),
            Piece::Equals,
            Piece::Formula(edge.value),
        ];
        exact.entries[0].notes.push(
            place
                .into_iter()
                .chain([words(": "), Piece::Formula(edge.limit)])
                .collect(),
        );
    }
    exact
}

fn mixture<'g>(derivation: &Derivation<'g>) -> Section<'g> {
    let mut mixture = section(Topic::Forms, "As a mixture of gamma laws", Vec::new());
    for term in &derivation.mixture {
        mixture.entries.push(entry(
            Subject::Weight(term.group, term.order),
            Form::Closed(term.weight),
        ));
        if term.order == 1 {
            mixture.lead.push(vec![
                words(format!("Group {} has the rate ", term.group)),
                Piece::Formula(term.rate),
                words("."),
            ]);
        }
    }
    if !mixture.entries.is_empty() {
        let meaning = "The reliability is the sum of beta[i, k] times that of k units of group i, used one after another.";
        mixture.lead.insert(0, vec![words(meaning)]);
    }
    mixture
}

fn linearized<'g>(derivation: &Derivation<'g>) -> Section<'g> {
    let mut section = section(Topic::Forms, "Linearized, as the rates go to 0", Vec::new());
    for derived in &derivation.quantities {
        let found = derived.linearized.as_ref();
        section
            .entries
            .extend(found.map(|found| approximate(derived.name(), found)));
    }
    let has_range = |one: &relform_analysis::derive::Derived<'g>| matches!(&one.linearized, Some(Ok(found)) if found.validity.is_some());
    if matches!(derivation.item.value, Value::Block(_))
        && derivation.quantities.iter().any(has_range)
    {
        section.lead.push(vec![words(
            "Each range is for the varying term, and for times at which no rate times t nears 1.",
        )]);
    }
    let is_choice = |node: &Expr<'g>| {
        node.arguments_of(Function::IfLess).is_some()
            && node.depends_on(derivation.item.graph().time())
    };
    let first = derivation
        .quantities
        .iter()
        .find(|one| one.linearized.is_some());
    let exact = first.and_then(|one| one.exact.expr());
    if exact.is_some_and(|form| form.nodes().iter().any(is_choice)) {
        section.lead.push(vec![words(
            "These forms hold only until `if_less` first changes sides.",
        )]);
    }
    section
}

fn approximate<'g>(name: &'static str, found: &Result<Linearized<'g>, NoForm>) -> Entry<'g> {
    match found {
        Ok(found) if found.is_exact => {
            let mut exact = entry(Subject::Exact(name), found.kept);
            exact.notes.push(vec![words("exact")]);
            exact
        }
        Ok(found) => {
            let mut kept = entry(Subject::Approximate(name), found.kept);
            kept.notes.extend(remarks(found));
            kept
        }
        Err(why) => Entry {
            subject: Subject::Approximate(name),
            form: vec![words(format!("not found: {why}"))],
            notes: Vec::new(),
        },
    }
}

fn rare<'g>(derivation: &Derivation<'g>) -> Section<'g> {
    let entries = (derivation.quantities.iter())
        .filter_map(|one| Some(approximate(one.name(), one.rare.as_ref()?)));
    let mut section = section(Topic::Forms, "Linearized, as only ", entries.collect());
    for (place, &symbol) in derivation.small.iter().enumerate() {
        section.title.extend((place > 0).then(|| words(", ")));
        section.title.push(Piece::Formula(symbol));
    }
    section.title.push(words(if derivation.small.len() == 1 {
        " goes to 0"
    } else {
        " go to 0"
    }));
    section
}

fn remarks<'g>(found: &Linearized<'g>) -> Vec<Line<'g>> {
    let mut lines = vec![match found.dropped.map(Form::expr) {
        Some(Some(dropped)) if dropped.is_zero() => {
            vec![words(
                "no term follows: it is exact up to the first breakpoint",
            )]
        }
        Some(Some(dropped)) => vec![words("first dropped term: "), Piece::Formula(dropped)],
        Some(None) => vec![words("the first dropped term is too long to show")],
        None => vec![words(
            "the first dropped term was not found, and so no range",
        )],
    }];
    if let Some(validity) = found.validity {
        let about = if validity.is_confirmed { "" } else { "about " };
        let mut line = vec![words(format!(
            "within {about}{}% while ",
            number::short(100.0 * TOLERANCE, 3)
        ))];
        match validity.until {
            Some(until) => line.extend([
                Piece::Formula(validity.measure.graph().time()),
                Piece::AtMost,
                Piece::Number(until),
                words(" h"),
            ]),
            None => line.extend([
                Piece::Formula(validity.measure),
                Piece::AtMost,
                Piece::Number(validity.bound),
            ]),
        }

        lines.push(line);
    }
    for &(part, value) in &found.vanishing {
        let place = [
            words("the coefficient vanishes at "),
            Piece::Formula(part),
            Piece::Equals,
            Piece::Formula(value),
        ];
        lines.push(
            place
                .into_iter()
                .chain([words("; near there, later terms lead")])
                .collect(),
        );
    }
    lines
}

fn derivatives<'g>(derivation: &Derivation<'g>) -> Vec<Section<'g>> {
    if derivation.variables.len() > MAX_VARIABLES {
        let mut section = section(Topic::Derivatives, "Derivatives", Vec::new());
        let count = derivation.variables.len();
        section.lead.push(vec![words(format!(
            "They are evaluated numerically: there are {count} variables."
        ))]);
        return vec![section];
    }
    let by = |&variable: &Expr<'g>| {
        let mut entries = Vec::new();
        for derived in &derivation.quantities {
            for one in derived.derivatives.iter().filter(|one| one.by == variable) {
                entries.push(entry(
                    Subject::Absolute(derived.name(), variable),
                    one.absolute,
                ));
                entries.push(entry(
                    Subject::Relative(derived.name(), variable),
                    one.relative,
                ));
            }
        }
        Section {
            topic: Topic::Derivatives,
            title: vec![words("Derivatives by "), Piece::Formula(variable)],
            lead: Vec::new(),
            entries,
        }
    };
    let mut sections: Vec<Section> = derivation.variables.iter().map(by).collect();
    if let Some(first) = sections.first_mut() {
        first.lead.push(vec![words(
            "A relative derivative is the absolute one divided by the quantity.",
        )]);
    }
    sections
}
