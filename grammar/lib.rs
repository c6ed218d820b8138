//! Internal to relform: the grammars of the .rel language and of LaTeX, and the parsers that pest derives from them.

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

/// Mathematics in LaTeX.
pub mod latex {
    use pest::Parser as _;
    use pest::iterators::Pairs;

    #[derive(pest_derive::Parser)]
    #[grammar = "latex.pest"]
    struct Parser;

    /// Matches `text`, which stands in mathematics mode.
    pub fn parse(text: &str) -> Result<Pairs<'_, Rule>, pest::error::Error<Rule>> {
        Parser::parse(Rule::math, text)
    }
}
