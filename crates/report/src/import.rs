//! What an import has read, and what it has not.

use relform_import::fault_tree::{FaultTrees, Top};
use relform_import::paper::{Equation, Paper, Remark, RemarkKind};
use relform_syntax::Diagnostic;

use crate::Style;
use crate::json::{Value, json};
use crate::number::counted;
use crate::text::{Tone, one_line, paint};

/// The draft of a paper, and each display equation.
pub fn paper_json(paper: &Paper) -> Value {
    let equation = |one: &Equation| {
        json!({
            "number": one.number,
            "line": one.line,
            "read": one.reason.is_none(),
            "reason": one.reason,
            "file": one.file,
        })
    };
    json!({
        "text": paper.text,
        "equations": paper.equations.iter().map(equation).collect::<Value>(),
    })
}

/// How much of a paper is read, as a clause.
pub(crate) fn extent(paper: &Paper) -> String {
    let read = paper.equations.iter().filter(|one| one.reason.is_none());
    let (read, all) = (
        read.count(),
        counted(paper.equations.len(), "display equation"),
    );
    format!(
        "{read} of {all} read, and {} made",
        counted(paper.links.len(), "claim")
    )
}

/// What a remark is, in a word or two.
pub(crate) fn kind_of(remark: &Remark) -> &'static str {
    match remark.kind {
        RemarkKind::Unread => "not read",
        RemarkKind::Doubt => "in doubt",
    }
}

/// How much of a paper is read, and a line for each thing that is not, or is in doubt.
pub fn paper_summary(paper: &Paper, style: Style) -> String {
    let width = paper.remarks.iter().map(|one| one.id.chars().count()).max();
    let width = width.unwrap_or(0).min(32);
    let line = |remark: &Remark| {
        let place = paper.sources.location(remark.span);
        let kind = paint(style, Tone::Doubtful, &format!("{:9}", kind_of(remark)));
        let rest = format!(
            "{:width$}  {}:{}: {}",
            remark.id, place.file, place.line, remark.text
        );
        format!("{kind} {}\n", rest.replace(char::is_control, " "))
    };
    let head = format!("{}: {}\n", one_line(paper.file()), extent(paper));
    head + &paper.remarks.iter().map(line).collect::<String>()
}

/// The draft of a model of fault trees, its top gates, and what must be known of how it was read.
pub fn trees_json(trees: &FaultTrees) -> Value {
    let top = |top: &Top| {
        let place = trees.sources.location(top.span);
        json!({"gate": top.gate, "block": top.block, "file": place.file, "line": place.line})
    };
    let warning = |warning: &Diagnostic| {
        let place = warning.span().map(|span| trees.sources.location(span));
        let (file, line) = place.map(|place| (place.file, place.line)).unzip();
        json!({"message": warning.message, "file": file, "line": line})
    };
    json!({
        "text": trees.text,
        "tops": trees.tops.iter().map(top).collect::<Value>(),
        "warnings": trees.warnings.iter().map(warning).collect::<Value>(),
    })
}

/// How much a model of fault trees holds, and the blocks that it has become.
pub fn trees_summary(trees: &FaultTrees) -> String {
    let blocks: Vec<&str> = trees.tops.iter().map(|top| top.block.as_str()).collect();
    format!(
        "{} and {} read into {}: {}\n",
        counted(trees.gates, "gate"),
        counted(trees.basic_events, "basic event"),
        counted(blocks.len(), "block"),
        blocks.join(", ")
    )
}
