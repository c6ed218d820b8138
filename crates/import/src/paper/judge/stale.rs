//! Symbols that a paper uses for one system after another.

use relform_syntax::latex::Sign;
use relform_syntax::tree::{Expr, ExprKind};

use super::Judge;
use super::link::Link;
use super::reading::Reading;
use super::reason::Reason;
use crate::paper::meaning::{Cue, Statement, calls};

impl Judge<'_, '_> {
    /// A symbol whose definition may no longer be meant.
    pub(super) fn stale(&self, link: &Link<'_>, reading: &Reading) -> Option<Reason> {
        let (document, definitions) = (self.binder.document, self.binder.definitions);
        let section = |definition: usize| {
            document
                .formula_of(definitions.all[definition].statement)
                .section
        };
        let own = document.formula_of(link.statement).section;
        // In `R(t) \approx ...` the symbol may be defined anew.
        let head = link
            .side(0)
            .filter(|_| link.is_lone && link.sign == Sign::About);
        let head = head.and_then(|head| head.as_name().or(head.as_call().map(|call| call.0)));
        let is_named = |symbol: &str| {
            (0..2)
                .filter_map(|side| link.side(side))
                .any(|side| side.mentions(symbol) || calls(side).any(|name| name == symbol))
        };
        // The `R` of `\int R\,dt` or `1 - R` is the system's, and that of `3R^2 - 2R^3` a unit's.
        let is_subject = |symbol: &str| {
            let is_own =
                |node: &Expr| node.as_name().or(node.as_call().map(|call| call.0)) == Some(symbol);
            let is_raised = |node: &Expr| matches!(&node.kind, ExprKind::Power(pair) if pair[0].nodes().any(is_own));
            (0..2)
                .filter_map(|side| link.side(side))
                .any(|side| side.nodes().any(is_own) && !side.nodes().any(is_raised))
        };
        // An author who works the same thing out again, and gets something else, means another system.
        let is_repeated = |definition: usize| {
            let text = |statement: &Statement, at: usize| {
                statement.member(at).map(|member| member.plain().text)
            };
            let [left, right] = link.places.map(|at| text(link.written, at));
            let earlier = document
                .statements
                .get(definition + 1..link.statement)
                .unwrap_or_default();
            let has_left = |one: &&Statement| {
                (0..one.chain.signs.len()).any(|at| {
                    text(one, at) == left
                        && (one.sign(at + 1) == Sign::Equal) == (link.sign == Sign::Equal)
                })
            };
            earlier
                .iter()
                .rev()
                .take(50)
                .filter(has_left)
                .any(|one| text(one, one.chain.signs.len()) != right)
        };
        let is_stale = |used: &&usize| {
            let definition = &definitions.all[**used];
            let (all, is_bare) = (
                definitions.of_symbol(&definition.symbol),
                !definition.symbol.contains('_'),
            );
            let body = |one: usize| {
                document.statements[definitions.all[one].statement]
                    .member(1)
                    .map(|body| body.plain().text)
            };
            let is_rival = |other: usize| {
                !definitions.all[other].is_approximation
                    && section(other) <= own
                    && body(other) != body(**used)
            };
            let is_reused = all
                .iter()
                .any(|&other| is_rival(other) && (is_bare || section(other) != section(**used)));
            let is_head = head == Some(&definition.symbol);
            let between =
                document.statements[definition.statement].formula + 1..link.written.formula.max(1);
            let is_next = !document
                .layout
                .formulas
                .get(between)
                .is_some_and(|all| all.iter().any(|one| one.is_display()));
            is_named(&definition.symbol)
                && (is_reused && section(**used) != own
                    || is_subject(&definition.symbol)
                        && (is_bare || is_head)
                        && document.changes_subject(
                            definition.statement,
                            link.statement,
                            !is_head && all.len() == 1,
                        )
                    || is_subject(&definition.symbol) && is_repeated(definition.statement)
                    || is_head && definition.members.iter().any(|member| !member.1)
                    || is_head
                        && is_bare
                        && !document.announces(link.statement, Cue::Approximating)
                        && !(is_next && section(**used) == own))
        };
        let found = reading.uses.definitions.iter().find(is_stale)?;
        Some(Reason::Stale(definitions.all[*found].symbol.clone()))
    }
}
