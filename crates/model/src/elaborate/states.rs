//! State graphs.

use relform_syntax::{Diagnostic, Span, suggest, tree};
use rustc_hash::FxHashMap;

use super::Elaborator;
use super::fault::Outcome;
use super::network::reached;
use super::scope::Scope;
use super::term::Term;
use crate::files::defined_twice;
use crate::limits::MAX_STATES;
use crate::{ParameterType, Shape, State, StateGraph, Transition};

/// The number of each state, by its name.
fn numbered(states: &[tree::State], opening: Span) -> Outcome<FxHashMap<&str, usize>> {
    let mut numbers = FxHashMap::default();
    for (number, state) in states.iter().enumerate() {
        if let Some(first) = numbers.insert(state.name.text.as_str(), number) {
            return Err(defined_twice(&state.name, states[first].name.span).into());
        }
    }
    let error = match states.first() {
        _ if states.len() > MAX_STATES => {
            let message = format!("this graph has more states than the limit of {MAX_STATES}");
            Diagnostic::error(message).at(opening)
        }
        _ if states.iter().all(|state| state.up) => {
            Diagnostic::error("this graph has no down state")
                .at(opening)
                .help("name the states in which the block has failed, as in `down failed`")
        }
        Some(first) if !first.up => Diagnostic::error("this block would start in a down state")
            .at(first.name.span)
            .help("it starts in the first state named, so put the `up` line first"),
        _ => return Ok(numbers),
    };
    Err(error.into())
}

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn states(
        &mut self,
        written: &tree::States,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        self.spend(written.states.len(), span)?;
        let numbers = numbered(&written.states, self.opening(span))?;
        let number = |name: &tree::Name| {
            numbers.get(name.text.as_str()).copied().ok_or_else(|| {
                let known = written.states.iter().map(|state| state.name.text.as_str());
                let help = suggest(&name.text, known)
                    .unwrap_or_else(|| "name it in the `up` or the `down` line".to_owned());
                let error = Diagnostic::error(format!("`{}` is not a state", name.text));
                error.at(name.span).help(help)
            })
        };
        let mut transitions: Vec<Transition> = Vec::new();
        let mut places = FxHashMap::default();
        for arrow in &written.transitions {
            let (from, to) = (number(&arrow.from)?, number(&arrow.to)?);
            let (name, place) = (&arrow.from.text, arrow.from.span.to(arrow.to.span));
            if !written.states[from].up {
                return Err(
                    Diagnostic::error(format!("the down state `{name}` has a way out"))
                        .at(place)
                        .help(
                            "reliability ends at the first failure, so a down state absorbs; \
                         remove this transition, or make the state `up`",
                        )
                        .into(),
                );
            }
            if from == to {
                let error = Diagnostic::error(format!("this leads from `{name}` to itself"));
                return Err(error
                    .at(place)
                    .help("it changes nothing, so remove it")
                    .into());
            }
            let found = (self.number(&arrow.rate, scope)?, arrow.rate.span);
            let what = || format!("the rate of `{name} -> {}`", arrow.to.text);
            let rate = self.typed(found, ParameterType::Rate, &what, scope)?.value;
            self.steady(rate, arrow.rate.span, &what)?;
            // Two causes of one transition compete, so their rates add.
            let place = *places.entry((from, to)).or_insert(transitions.len());
            match transitions.get_mut(place) {
                Some(earlier) => earlier.rate = earlier.rate + rate,
                None => transitions.push(Transition { from, to, rate }),
            }
        }
        let seen = reached(numbers.len(), transitions.iter().map(|t| (t.from, t.to)));
        if let Some(lost) = seen.iter().position(|seen| !seen) {
            let (name, start) = (&written.states[lost].name, &written.states[0].name.text);
            return Err(
                Diagnostic::error(format!("the state `{}` is unreachable", name.text))
                    .at(name.span)
                    .help(format!(
                        "no transitions lead to it from `{start}`, where the block starts"
                    ))
                    .into(),
            );
        }
        let state = |state: &tree::State| State {
            name: state.name.text.clone(),
            is_up: state.up,
        };
        let states = written.states.iter().map(state).collect();
        self.build(
            Shape::States(StateGraph {
                states,
                transitions,
            }),
            &[],
            span,
        )
    }
}
