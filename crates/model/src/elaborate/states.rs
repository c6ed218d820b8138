//! State graphs, written out state by state.

use relform_algebra::Expr;
use relform_syntax::tree::{self, Fact};
use relform_syntax::{Diagnostic, Span, suggest};
use rustc_hash::FxHashMap;

use super::Elaborator;
use super::arguments::counted;
use super::domain::Need;
use super::fault::{Cause, Fault, Outcome};
use super::loops::{Indices, Pass, check_form};
use super::scope::Scope;
use super::term::Term;
use crate::files::defined_twice;
use crate::limits::{MAX_INDICES, MAX_STATES};
use crate::{Comparison, ParameterType, Shape, State, StateGraph, Transition};

/// The states that have been declared.
#[derive(Default)]
struct Declared<'a> {
    states: Vec<State>,
    /// Where each was declared.
    places: Vec<&'a tree::State>,
    /// The number of each, by its name and its indices.
    numbers: FxHashMap<&'a str, FxHashMap<Indices, usize>>,
}

/// Transitions, of which those between the same two states add up, as two causes compete.
#[derive(Default)]
struct Steps<'g> {
    all: Vec<Transition<'g>>,
    places: FxHashMap<(usize, usize), usize>,
}

impl<'g> Steps<'g> {
    fn add(&mut self, from: usize, to: usize, rate: Expr<'g>) {
        let place = *self.places.entry((from, to)).or_insert(self.all.len());
        match self.all.get_mut(place) {
            Some(earlier) => earlier.rate = earlier.rate + rate,
            None => self.all.push(Transition { from, to, rate }),
        }
    }
}

pub(super) fn declares(line: &&tree::Line) -> bool {
    matches!(line.fact, Fact::Up | Fact::Down)
}

fn spelled(state: &tree::State, indices: &Indices) -> String {
    let indices: Vec<String> = indices[..state.indices.len()]
        .iter()
        .map(i64::to_string)
        .collect();
    match indices.is_empty() {
        true => state.name.text.clone(),
        false => format!("{}[{}]", state.name.text, indices.join(", ")),
    }
}

/// Refuses what is wrong with a graph at any size.
fn check_names(written: &tree::States, opening: Span) -> Outcome<()> {
    let mut first = FxHashMap::default();
    for line in written.lines.iter().filter(declares) {
        first
            .entry(line.state.name.text.as_str())
            .or_insert(&line.state);
    }
    if !written
        .lines
        .iter()
        .any(|line| matches!(line.fact, Fact::Down))
    {
        let help = "name the states in which the block has failed, as in `down failed`";
        return Err(Diagnostic::error("this graph has no down state")
            .at(opening)
            .help(help)
            .into());
    }
    for line in &written.lines {
        check_form(line)?;
        for state in [&line.state].into_iter().chain(line.target()) {
            let name = &state.name.text;
            let Some(declared) = first.get(name.as_str()) else {
                let known = written
                    .lines
                    .iter()
                    .filter(declares)
                    .map(|line| line.state.name.text.as_str());
                let help = suggest(name, known)
                    .unwrap_or_else(|| "name it in the `up` or the `down` line".to_owned());
                return Err(Diagnostic::error(format!("`{name}` is not a state"))
                    .at(state.name.span)
                    .help(help)
                    .into());
            };
            if state.indices.len() != declared.indices.len() {
                let wanted = counted(declared.indices.len(), "index").replace("indexs", "indices");
                let error = Diagnostic::error(format!(
                    "`{name}` has {wanted}, not {}",
                    state.indices.len()
                ));
                return Err(error
                    .at(state.span)
                    .label(declared.span, "declared here")
                    .into());
            }
        }
    }
    Ok(())
}

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn states(
        &mut self,
        written: &tree::States,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        self.spend(written.lines.len(), span)?;
        check_names(written, self.opening(span))?;
        let mark = self.needs.len();
        let shape = match self.written_out(written, span, scope) {
            Ok(graph) => Shape::States(graph),
            Err(fault) if fault.cause == Cause::Hard => {
                self.needs.truncate(mark);
                self.birth_death(written, scope)?.ok_or(fault)?
            }
            Err(fault) => return Err(fault),
        };
        self.build(shape, &[], span)
    }

    fn written_out<'a>(
        &mut self,
        written: &'a tree::States,
        span: Span,
        scope: Scope<'a, 'g>,
    ) -> Outcome<StateGraph<'g>> {
        let (mut declared, passes) = (Declared::default(), &mut 0);
        for line in written.lines.iter().filter(declares) {
            self.each_pass(line, scope, passes, &mut |this, pass| {
                this.declare(line, pass, &mut declared)
            })?;
        }
        let [mut start, mut transitions, mut tests] = <[Steps; 3]>::default();
        for line in written.lines.iter().filter(|line| !declares(line)) {
            self.each_pass(line, scope, passes, &mut |this, pass| {
                let from = this.find(&line.state, pass, &declared)?;
                let to = line
                    .target()
                    .map_or(Ok(from), |to| this.find(to, pass, &declared))?;
                let weight = match line.value() {
                    Some(value) => this.value_in(value, pass, &mut |this, scope| {
                        this.weight(line, value, scope)
                    })?,
                    None => this.graph.one(),
                };
                match (&line.fact, line.target()) {
                    (Fact::Start(_), _) => start.add(from, from, weight),
                    (Fact::Test(..), _) => tests.add(from, to, weight),
                    _ if from != to => transitions.add(from, to, weight),
                    // In a loop that is natural, as at the end of `s[i] -> s[min(i + 1, n)]`.
                    (_, Some(target)) if line.loops.is_empty() && target.indices.is_empty() => {
                        let error = Diagnostic::error(format!(
                            "this leads from `{}` to itself",
                            target.name.text
                        ));
                        return Err(error
                            .at(line.state.span.to(target.span))
                            .help("it changes nothing, so remove it")
                            .into());
                    }
                    _ => {}
                }
                Ok(())
            })?;
        }
        self.check_tests(written, &tests.all, &declared)?;
        let graph = StateGraph {
            start: self.start_of(written, start.all, &declared, span)?,
            states: declared.states,
            transitions: transitions.all,
            tests: tests.all,
        };
        // Indices may well name more states than are used, and which are may depend on the size.
        let is_plain = declared.places.iter().all(|place| place.indices.is_empty()) && *passes == 0;
        let has_shares = |line: &tree::Line| matches!(line.fact, Fact::Start(Some(_)));
        match graph.reached().iter().position(|seen| !seen) {
            Some(lost) if is_plain && !written.lines.iter().any(has_shares) => {
                let (name, start) = (
                    &declared.places[lost].name,
                    &graph.states[graph.start[0].0].name,
                );
                let error = Diagnostic::error(format!("the state `{}` is unreachable", name.text));
                let help =
                    format!("no transitions lead to it from `{start}`, where the block starts");
                Err(error.at(name.span).help(help).into())
            }
            _ => Ok(graph.without_unreached()),
        }
    }

    fn declare<'a>(
        &mut self,
        line: &'a tree::Line,
        pass: &mut Pass<'_, 'g>,
        declared: &mut Declared<'a>,
    ) -> Outcome<()> {
        let (state, mut ranges) = (&line.state, [[0; 2]; MAX_INDICES]);
        for (range, index) in ranges.iter_mut().zip(&state.indices) {
            *range = self.ends_in(index, pass)?;
        }
        let sizes = ranges
            .map(|[first, last]| last.saturating_sub(first).saturating_add(1).max(0) as usize);
        let count = sizes.into_iter().fold(1, usize::saturating_mul);
        if count.saturating_add(declared.states.len()) > MAX_STATES {
            let message = format!("this graph has more states than the limit of {MAX_STATES}");
            let help = "lump the states that behave alike, or end an index where its states are too rare to matter";
            return Err(Fault::new(
                Cause::Effort,
                Diagnostic::error(message).at(state.span).help(help),
            ));
        }
        self.spend(count / 4, state.span)?;
        let numbers = declared.numbers.entry(&state.name.text).or_default();
        for mut rest in 0..count {
            let mut indices = Indices::default();
            for place in (0..MAX_INDICES).rev() {
                indices[place] = ranges[place][0] + (rest % sizes[place]) as i64;
                rest /= sizes[place];
            }
            let name = spelled(state, &indices);
            if let Some(first) = numbers.insert(indices, declared.states.len()) {
                let name = tree::Name {
                    text: name,
                    span: state.span,
                };
                return Err(defined_twice(&name, declared.places[first].span).into());
            }
            declared.states.push(State {
                name,
                is_up: matches!(line.fact, Fact::Up),
            });
            declared.places.push(state);
        }
        Ok(())
    }

    /// The number of a state.
    fn find(
        &mut self,
        state: &tree::State,
        pass: &mut Pass<'_, 'g>,
        declared: &Declared,
    ) -> Outcome<usize> {
        let mut indices = Indices::default();
        for (value, index) in indices.iter_mut().zip(&state.indices) {
            *value = self.index_in(index, pass)?;
        }
        let family = declared.numbers.get(state.name.text.as_str());
        family.and_then(|numbers| numbers.get(&indices).copied()).ok_or_else(|| {
            let mut places = declared.places.clone();
            places.retain(|place| place.name.text == state.name.text);
            places.dedup_by_key(|place| place.span);
            let error = Diagnostic::error(format!("there is no state `{}`", spelled(state, &indices))).at(state.span);
            let error = places.iter().take(4).fold(error, |error, place| error.label(place.span, "declared here"));
            error.help("an index must lie in a range of an `up` or a `down` line; both ends are included").into()
        })
    }

    /// The rate or the share of a line.
    pub(super) fn weight(
        &mut self,
        line: &tree::Line,
        value: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Expr<'g>> {
        let from = &line.state.name.text;
        let (kind, what): (_, &dyn Fn() -> String) = match &line.fact {
            Fact::Transition(to, _) => (ParameterType::Rate, &|| {
                format!("the rate of `{from} -> {}`", to.name.text)
            }),
            _ => (ParameterType::Probability, &|| {
                format!("the share of `{from}`")
            }),
        };
        let found = (self.number(value, scope)?, value.span);
        let weight = self.typed(found, kind, what, scope)?.value;
        self.steady(weight, value.span, what)?;
        Ok(weight)
    }

    fn start_of(
        &mut self,
        written: &tree::States,
        shares: Vec<Transition<'g>>,
        declared: &Declared,
        span: Span,
    ) -> Outcome<Vec<(usize, Expr<'g>)>> {
        let lines = written
            .lines
            .iter()
            .filter(|line| matches!(line.fact, Fact::Start(_)));
        let places = lines.map(|line| {
            line.state
                .span
                .to(line.value().map_or(line.state.span, |share| share.span))
        });
        let Some(place) = places.reduce(Span::to) else {
            let error = Diagnostic::error("this block would start in a down state");
            return match declared.states.first() {
                Some(first) if first.is_up => Ok(vec![(0, self.graph.one())]),
                Some(_) => Err(error
                    .at(declared.places[0].span)
                    .help("it starts in the first state named, so put the `up` line first, or add a line such as `start ok`")
                    .into()),
                None => Err(Diagnostic::error("this graph has no states").at(self.opening(span)).into()),
            };
        };
        let (total, one) = (
            self.graph.sum(shares.iter().map(|share| share.rate)),
            self.graph.one(),
        );
        let demand = "the shares of a `start` must add up to 1".to_owned();
        self.require(Need::new(
            (total, Comparison::Equal, one),
            self.graph.zero(),
            demand,
            place,
        ))?;
        let start: Vec<_> = (shares.iter().filter(|share| !share.rate.is_zero()))
            .map(|share| (share.to, share.rate))
            .collect();
        Ok(match start[..] {
            [(only, _)] => vec![(only, one)],
            _ => start,
        })
    }

    fn check_tests(
        &mut self,
        written: &tree::States,
        tests: &[Transition<'g>],
        declared: &Declared,
    ) -> Outcome<()> {
        let mut sorted = tests.to_vec();
        sorted.sort_by_key(|test| test.from);
        for outcomes in sorted
            .chunk_by(|a, b| a.from == b.from)
            .filter(|outcomes| outcomes.len() > 1)
        {
            let (total, from) = (
                self.graph.sum(outcomes.iter().map(|test| test.rate)),
                outcomes[0].from,
            );
            let is_own = |line: &&tree::Line| {
                matches!(line.fact, Fact::Test(..))
                    && line.state.name.text == declared.places[from].name.text
            };
            let place = written
                .lines
                .iter()
                .rfind(is_own)
                .map_or(declared.places[from].span, |line| line.state.span);
            let demand = format!(
                "the shares of the tests of `{}` must add up to 1 or less",
                declared.states[from].name
            );
            self.require(Need::new(
                (total, Comparison::AtMost, self.graph.one()),
                self.graph.zero(),
                demand,
                place,
            ))?;
        }
        Ok(())
    }
}
