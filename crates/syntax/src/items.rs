//! Builds the definitions and claims of the tree from pest's pairs.

use relform_grammar::Rule;

use crate::reader::{Pair, Reader, next};
use crate::tree::{
    Claim, Comparison, Condition, Definition, Expr, File, Keyword, Name, Parameter, Relation,
    Signature, Statement, Tendency,
};
use crate::{Diagnostic, Span};

type Pieces<'a> = std::iter::Peekable<pest::iterators::Pairs<'a, Rule>>;

impl<'a> Reader<'a> {
    pub(crate) fn item(&self, pair: Pair<'a>, file: &mut File) -> Result<(), Diagnostic> {
        match pair.as_rule() {
            Rule::import => file
                .imports
                .push(self.string(&next(&mut pair.into_inner().skip(1)))),
            Rule::definition | Rule::constant => file.definitions.push(self.definition(pair)?),
            Rule::given => {
                let mut pieces = pair.into_inner().peekable();
                next(&mut pieces);
                while let Some(parameter) =
                    pieces.next_if(|piece| piece.as_rule() == Rule::parameter)
                {
                    file.given.parameters.push(self.parameter(parameter));
                }
                file.given
                    .conditions
                    .extend(self.signature(&mut pieces)?.conditions);
            }
            Rule::claim => file.claims.push(self.claim(pair)?),
            _ => {}
        }
        Ok(())
    }

    fn definition(&self, pair: Pair<'a>) -> Result<Definition, Diagnostic> {
        let start = self.span(&pair);
        let mut pieces = pair.into_inner().peekable();
        let keyword = match next(&mut pieces).as_rule() {
            Rule::kw_block => Keyword::Block,
            Rule::kw_formula => Keyword::Formula,
            _ => Keyword::Let,
        };
        let name = self.name(&next(&mut pieces));
        let signature = self.signature(&mut pieces)?;
        let body = next(&mut pieces);
        let mut statements = Vec::new();
        let (result, end) = if body.as_rule() == Rule::scope {
            let mut inner = body.into_inner().peekable();
            while let Some(statement) = inner.next_if(|piece| piece.as_rule() != Rule::expression) {
                statements.push(self.statement(statement)?);
            }
            (
                self.expression(next(&mut inner), 0)?,
                self.span(&next(&mut inner)),
            )
        } else {
            let result = self.expression(body, 0)?;
            let end = result.span;
            (result, end)
        };
        Ok(Definition {
            keyword,
            doc: self.doc_above(start),
            name,
            signature,
            statements,
            result,
            span: start.to(end),
        })
    }

    fn statement(&self, pair: Pair<'a>) -> Result<Statement, Diagnostic> {
        let (is_part, doc) = (
            pair.as_rule() == Rule::parts,
            self.doc_above(self.span(&pair)),
        );
        let mut pieces = pair.into_inner();
        let value = self.expression(next(&mut pieces.by_ref().rev()), 0)?;
        let (mut names, mut ranges) = (Vec::new(), Vec::new());
        for piece in pieces.skip(1) {
            match piece.as_rule() {
                Rule::index => ranges[names.len() - 1] = Some(self.expression(last(piece), 1)?),
                _ => {
                    names.push(self.name(&piece));
                    ranges.push(None);
                }
            }
        }
        Ok(Statement {
            is_part,
            doc,
            names,
            ranges,
            value,
        })
    }

    fn signature(&self, pieces: &mut Pieces<'a>) -> Result<Signature, Diagnostic> {
        let mut signature = Signature::default();
        if let Some(list) = pieces.next_if(|piece| piece.as_rule() == Rule::parameters) {
            signature.parameters = list
                .into_inner()
                .map(|parameter| self.parameter(parameter))
                .collect();
        }
        if let Some(list) = pieces.next_if(|piece| piece.as_rule() == Rule::conditions) {
            signature.conditions = self.conditions(list, 0)?;
        }
        Ok(signature)
    }

    /// The conditions after a `where`; a chain gives one for each link.
    pub(crate) fn conditions(
        &self,
        list: Pair<'a>,
        depth: usize,
    ) -> Result<Vec<Condition>, Diagnostic> {
        let mut conditions = Vec::new();
        for chain in list.into_inner().skip(1) {
            let mut links = chain.into_inner();
            let mut left = self.expression(next(&mut links), depth)?;
            while let Some(sign) = links.next() {
                let right = self.expression(next(&mut links), depth)?;
                let left = std::mem::replace(&mut left, right.clone());
                conditions.push(Condition {
                    left,
                    comparison: comparison(&sign),
                    right,
                });
            }
        }
        Ok(conditions)
    }

    fn parameter(&self, pair: Pair<'a>) -> Parameter {
        let mut pieces = pair.into_inner();
        let name = self.name(&next(&mut pieces));
        let written = next(&mut pieces);
        let is_list = written.as_rule() == Rule::list_type;
        let type_name = self.name(&if is_list {
            next(&mut written.into_inner())
        } else {
            written
        });
        Parameter {
            name,
            type_name,
            is_list,
        }
    }

    fn claim(&self, pair: Pair<'a>) -> Result<Claim, Diagnostic> {
        let start = self.span(&pair);
        let mut pieces = pair.into_inner().peekable();
        next(&mut pieces);
        let id = self.string(&next(&mut pieces));
        let signature = self.signature(&mut pieces)?;
        let left = self.expression(next(&mut pieces), 0)?;
        let (relation, right) = self.relation(&mut pieces)?;
        let erratum = pieces
            .next()
            .map(|mark| self.string(&next(&mut mark.into_inner().skip(1))));
        let end = match (&erratum, &relation) {
            (Some(note), _) => note.span,
            (None, Relation::Approximately(way)) => way.order.as_ref().unwrap_or(&way.point).span,
            (None, Relation::Within(share)) => share.span,
            (None, _) => right.span,
        };
        Ok(Claim {
            doc: self.doc_above(start),
            id,
            signature,
            left,
            relation,
            right,
            erratum,
            span: start.to(end),
        })
    }

    fn relation(&self, pieces: &mut Pieces<'a>) -> Result<(Relation, Expr), Diagnostic> {
        let sign = next(pieces);
        match sign.as_rule() {
            Rule::printed => Ok((
                Relation::Prints,
                self.expression(next(&mut sign.into_inner().skip(1)), 0)?,
            )),
            Rule::approximation => {
                let mut inner = sign.into_inner();
                let right = self.expression(next(&mut inner), 0)?;
                let how = next(&mut inner);
                let relation = match how.as_rule() {
                    Rule::within => Relation::Within(self.expression(last(how), 0)?),
                    _ => Relation::Approximately(Box::new(self.tendency(how)?)),
                };
                Ok((relation, right))
            }
            _ => {
                let relation = match comparison(&sign) {
                    Comparison::Equal => Relation::Equal,
                    Comparison::AtMost => Relation::AtMost,
                    Comparison::AtLeast => Relation::AtLeast,
                    Comparison::Less => Relation::Less,
                    Comparison::Greater => Relation::Greater,
                    Comparison::Unequal => {
                        return Err(Diagnostic::error(format!(
                            "a claim cannot use `{}`",
                            sign.as_str()
                        ))
                        .at(self.span(&sign))
                        .help(
                            "its sides are joined by `==`, `<`, `<=`, `>`, `>=`, `~` or `prints`",
                        ));
                    }
                };
                Ok((relation, self.expression(next(pieces), 0)?))
            }
        }
    }

    fn tendency(&self, pair: Pair<'a>) -> Result<Tendency, Diagnostic> {
        let pieces = |rule| {
            pair.clone()
                .into_inner()
                .filter(move |piece| piece.as_rule() == rule)
        };
        let order = pieces(Rule::order)
            .next()
            .map(|order| self.expression(last(order), 0));
        Ok(Tendency {
            variables: pieces(Rule::name).map(|name| self.name(&name)).collect(),
            divisor: pieces(Rule::ratio)
                .next()
                .map(|ratio| self.name(&last(ratio))),
            point: self.expression(next(&mut pieces(Rule::expression)), 0)?,
            order: order.transpose()?,
        })
    }

    /// The inside of a quoted text. Only `\"` and `\\` are escapes, so a Windows path needs none.
    fn string(&self, pair: &Pair<'a>) -> Name {
        let mut letters = pair.as_str().chars();
        letters.next();
        letters.next_back();
        let pieces: Vec<String> = letters
            .as_str()
            .split("\\\\")
            .map(|piece| piece.replace("\\\"", "\""))
            .collect();
        Name {
            text: pieces.join("\\"),
            span: self.span(pair),
        }
    }

    /// The `///` lines above something that opens its line. The grammar takes them for plain comments,
    /// so one in an odd place is no error.
    fn doc_above(&self, start: Span) -> String {
        let before = self.text[..start.start as usize]
            .trim_end_matches(|c: char| c != '\n' && c.is_whitespace());
        if !before.ends_with('\n') {
            return String::new();
        }
        let mut lines: Vec<&str> = marked_lines(before.rsplit('\n'), "///").collect();
        lines.reverse();
        lines.join("\n")
    }
}

fn last(pair: Pair<'_>) -> Pair<'_> {
    next(&mut pair.into_inner().rev())
}

/// The `//!` lines that open `text`.
pub(crate) fn file_doc(text: &str) -> String {
    marked_lines(text.lines(), "//!")
        .collect::<Vec<_>>()
        .join("\n")
}

/// What follows `mark` in the comments that `lines` start with. A row of slashes is a rule, not a doc.
fn marked_lines<'a>(
    lines: impl Iterator<Item = &'a str>,
    mark: &str,
) -> impl Iterator<Item = &'a str> {
    lines
        .map(str::trim)
        .take_while(|line| line.is_empty() || line.starts_with("//"))
        .filter_map(move |line| line.strip_prefix(mark))
        .filter(|line| !line.starts_with('/'))
        .map(|line| line.strip_prefix([' ', '\u{A0}']).unwrap_or(line))
}

fn comparison(sign: &Pair<'_>) -> Comparison {
    match sign.as_str() {
        "<" => Comparison::Less,
        ">" => Comparison::Greater,
        "==" => Comparison::Equal,
        "<=" | "≤" | "⩽" => Comparison::AtMost,
        ">=" | "≥" | "⩾" => Comparison::AtLeast,
        _ => Comparison::Unequal,
    }
}
