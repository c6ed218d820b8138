//! Internal to relform: the grammar of the .rel language, and the parser that pest derives from it.

// pest generates the `Rule` type, whose variants cannot all carry documentation.
#![allow(missing_docs)]

use pest::Parser as _;
use pest::iterators::Pairs;

#[derive(pest_derive::Parser)]
#[grammar = "relform.pest"]
struct Parser;

/// Matches `text` against `rule`.
pub fn parse(rule: Rule, text: &str) -> Result<Pairs<'_, Rule>, pest::error::Error<Rule>> {
    Parser::parse(rule, text)
}
