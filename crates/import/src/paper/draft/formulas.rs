//! The paper's definitions, as the formulas of the draft.

use super::{Writer, comment};
use crate::paper::judge::formula_text;

impl Writer<'_, '_, '_> {
    /// A formula for each definition in a display, or a comment on why there is none.
    pub(super) fn definitions(&mut self) {
        let definitions = self.judge.binder.definitions;
        for (place, definition) in definitions
            .all
            .iter()
            .enumerate()
            .filter(|(_, one)| !one.is_approximation)
        {
            let written = &self.document.statements[definition.statement];
            let function = self.judge.binder.formula(place);
            if !self.document.formula_of(definition.statement).is_display()
                || written
                    .chain
                    .members
                    .iter()
                    .any(|member| member.value.is_err())
                    && function.is_none()
            {
                continue;
            }
            let cause = match function.map(|function| (function, self.judge.fault_of(function))) {
                Some((function, None)) => {
                    self.functions
                        .extend(&self.judge.binder.functions[function].uses.functions);
                    continue;
                }
                Some((_, Some(fault))) => fault.to_string(),
                None => "it rests on itself, or on a function that has no formula here".to_owned(),
            };
            let (heading, symbol) = (
                self.heading(definition.statement, written.span().start),
                &definition.symbol,
            );
            let words = format!(
                "{heading} gives no formula for `{symbol}`: {cause}. {}",
                self.quoted(written.span())
            );
            self.add(definition.statement, 0, comment("//", &words));
        }
    }

    /// The formulas that the draft needs, each where the paper defines it.
    pub(super) fn formulas(&mut self) {
        let (binder, mut texts) = (&self.judge.binder, Vec::new());
        for &place in &self.functions {
            let function = &binder.functions[place];
            let definition = &binder.definitions.all[function.definition];
            let members = &self.document.statements[definition.statement].chain.members;
            let sign = if definition.members.contains(&(function.member, true)) {
                "="
            } else {
                "\\approx"
            };
            let [head, body] = [0, function.member]
                .map(|at| self.document.latex(members[at].span).replace('`', "'"));
            let mut text = comment(
                "///",
                &format!(
                    "{}: `${head} {sign} {body}$`",
                    self.heading(definition.statement, members[0].span.start)
                ),
            );
            let earlier = binder
                .definitions
                .before(
                    &definition.symbol,
                    definition.formals.is_some(),
                    definition.statement,
                )
                .next();
            if let Some(earlier) = earlier
                .filter(|_| !definition.is_approximation)
                .map(|one| binder.definitions.all[one].statement)
            {
                let label = self.label(earlier, self.document.statements[earlier].span().start);
                let label = if label.starts_with("line ") {
                    label
                } else {
                    format!("({label})")
                };
                text += &comment(
                    "///",
                    &format!(
                        "It defines `{}` again, after {label}, and so is no claim.",
                        definition.symbol
                    ),
                );
            }
            if function.body.clash().is_some() {
                text += &comment(
                    "///",
                    "Its dimensions clash as the types are guessed, so it is taken in hours.",
                );
            }
            if let Some(block) = self.judge.tie(place) {
                text += &comment(
                    "///",
                    &format!("It is proved to be `reliability({block})`."),
                );
            }
            texts.push((
                definition.statement,
                function.member,
                text + &formula_text(function, &binder.types) + "\n",
            ));
        }
        for (statement, member, text) in texts {
            self.add(statement, member, text);
        }
    }
}
