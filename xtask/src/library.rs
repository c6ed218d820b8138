//! The manual's reference of the standard library, from its doc comments.

use relform_model::{Context, Definition, Model};
use relform_report::table::{Align, Table};
use relform_report::text::markdown_code;

use crate::generated::{Generated, Result};

const INTRODUCTION: &str = "\
Every file can use these names without a `use`, and a name of your own hides one of them. The blocks and
formulas are also ready made in Rust, under `relform::library`, and `relform derive NAME` shows their forms.
One that takes a block, or whose parts or states depend on a count, needs its arguments for that. The tests audit the claims that stand beside them in
[`formulas/library`](../formulas/library).";

pub fn generate() -> Result<Vec<Generated>> {
    let context = Context::default().with_processors(usize::MAX);
    let model = context.library()?;
    let definitions = model.definitions();
    let mut contents = Table::new([("subject", Align::Left), ("names", Align::Left)]);
    let mut sections = String::new();
    let mut files = model.named_files();
    // The tables of data go after the formulas.
    let is_data = |file| {
        definitions
            .iter()
            .all(|one| one.file != file || is_constant(one))
    };
    files.sort_by_key(|&(file, _)| is_data(file));
    for (file, doc) in files {
        let (title, about) = doc.split_once('\n').unwrap_or((doc, ""));
        let own: Vec<&Definition<'_>> = definitions.iter().filter(|one| one.file == file).collect();
        let mut names: Vec<String> = own.iter().map(|one| markdown_code(one.name)).collect();
        sections += &format!("\n## {title}\n\n{}\n", about.trim());
        if is_data(file) {
            names.splice(1.., [format!("and {} more", own.len() - 1)]);
            sections += &table_of(&model, &own);
        } else {
            sections.extend(own.iter().map(|definition| entry(&model, definition)));
        }
        let anchor = title.to_lowercase().replace(' ', "-").replace('/', "");
        contents.row([format!("[{title}](#{anchor})"), names.join(", ")]);
    }
    let contents = contents.markdown();
    let page = format!("# The library\n\n{INTRODUCTION}\n\n{contents}{sections}");
    Ok(vec![Generated::page("docs/library.md", &page)])
}

fn is_constant(definition: &Definition<'_>) -> bool {
    definition.written.signature.parameters.is_empty()
}

fn entry(model: &Model, definition: &Definition<'_>) -> String {
    let text = model.sources().slice(definition.span);
    let (name, doc) = (definition.name, definition.doc);
    format!("\n### `{name}`\n\n{doc}\n\n```text\n{text}\n```\n")
}

fn table_of(model: &Model, constants: &[&Definition<'_>]) -> String {
    let mut table = Table::new(["name", "value", "meaning"].map(|head| (head, Align::Left)));
    for constant in constants {
        let text = model.sources().slice(constant.span);
        let value = text.split_once('=').map_or("", |(_, value)| value.trim());
        table.row([
            markdown_code(constant.name),
            markdown_code(value),
            constant.doc.to_owned(),
        ]);
    }
    format!("\n{}", table.markdown())
}
