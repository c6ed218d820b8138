//! `$...$` in a file: the names that it may use, and its reading.

use pest::iterators::Pairs;
use relform_grammar::Rule;

use crate::latex::{Latex, Role, Vocabulary};
use crate::reader::{Pair, Reader};
use crate::tree::{Definition, Expr};
use crate::{Diagnostic, Span};

impl Vocabulary<'_> {
    /// Adds a definition of another file.
    pub fn declare_definition(&mut self, definition: &Definition) {
        let role = match definition.signature.parameters.is_empty() {
            true => Role::Defined,
            false => Role::Function,
        };
        self.declare(&definition.name.text, role);
    }
}

impl<'a> Reader<'a> {
    /// Adds the definitions and the given parameters among some items.
    pub(crate) fn declare_items(&self, items: Pairs<'a, Rule>, names: &mut Vocabulary<'_>) {
        for item in items {
            let (rule, mut pieces) = (item.as_rule(), item.clone().into_inner().skip(1));
            match (rule, pieces.next()) {
                (Rule::given, _) => self.declare_locals(&item, names),
                (Rule::definition | Rule::constant, Some(name)) if name.as_rule() == Rule::name => {
                    let role = match pieces.next() {
                        Some(next) if next.as_rule() == Rule::parameters => Role::Function,
                        Some(next) if rule == Rule::constant && is_list(&next) => Role::List,
                        _ => Role::Defined,
                    };
                    names.declare(&self.name(&name).text, role);
                }
                _ => {}
            }
        }
    }

    /// Adds the parameters, the `let`s and the bound variables of one item.
    pub(crate) fn declare_locals(&self, item: &Pair<'a>, names: &mut Vocabulary<'_>) {
        let all = || Pairs::single(item.clone()).flatten();
        for pair in all().filter(|pair| matches!(pair.as_rule(), Rule::parameter | Rule::local)) {
            let mut pieces = pair
                .into_inner()
                .skip_while(|piece| piece.as_rule() != Rule::name);
            if let (Some(name), Some(what)) = (pieces.next(), pieces.next()) {
                let role = if is_list(&what) {
                    Role::List
                } else {
                    Role::Value
                };
                names.declare(&self.name(&name).text, role);
            }
        }
        // Any other name that stands alone is a bound variable, or a mistake that will be reported.
        for pair in all().filter(|pair| pair.as_rule() == Rule::term) {
            let mut pieces = pair.into_inner();
            if let (Some(name), None) = (pieces.next(), pieces.next())
                && name.as_rule() == Rule::name
                && let name = self.name(&name).text
                && names.find(&name).is_none()
                && crate::tree::Unit::named(&name).is_none()
            {
                names.declare(&name, Role::Value);
            }
        }
    }

    pub(crate) fn latex(&self, pair: &Pair<'a>) -> Result<Expr, Diagnostic> {
        let (span, text) = (self.span(pair), pair.as_str());
        let marks = if text.starts_with("$$") { 2 } else { 1 };
        if text.len() <= 2 * marks || !text.ends_with(&text[..marks]) {
            let open = Span::new(span.file, span.start as usize..span.start as usize + marks);
            return Err(Diagnostic::error("this LaTeX is never closed, or is empty")
                .at(open)
                .help("end it with `$`"));
        }
        let inside = Span::new(
            span.file,
            span.start as usize + marks..span.end as usize - marks,
        );
        Latex::parse(self.text, inside)?.expression(self.names)
    }
}

/// Whether a type or a value is plainly that of a list.
fn is_list(pair: &Pair<'_>) -> bool {
    let text = pair.as_str();
    text.starts_with('[') || text.starts_with("repeat(") || text.starts_with("each(")
}
