//! Any bytes are imported as fault trees or refused, and a draft is always well-formed and has its top gates.
#![no_main]

use std::path::Path;

use relform_import::fault_tree;
use relform_model::{Context, FileSource};
use relform_syntax::{Diagnostic, Sources, Style, decode, parse_file};

struct Only(String);

impl FileSource for Only {
    fn read(&self, _: &Path) -> Result<String, Diagnostic> {
        Ok(self.0.clone())
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(source) = decode(bytes, None).map(Only) else {
        return;
    };
    let trees = match fault_tree::import(&["tree.xml".into()], &source) {
        Ok(trees) => trees,
        Err(failure) => return drop(failure.render(Style::Plain)),
    };
    let mut sources = Sources::new();
    let file = sources.add("draft", &trees.text);
    assert!(parse_file(&sources, file).is_ok(), "{}", trees.text);
    // Exact arithmetic may still find a number outside its domain.
    let context = Context::default();
    if let Ok(model) = context.load_text("draft", &trees.text, Path::new("")) {
        for top in &trees.tops {
            assert!(model.definition(&top.block).is_ok(), "{}", trees.text);
        }
    }
});
