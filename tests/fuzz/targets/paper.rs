//! Any bytes are imported as a paper or refused, and a draft is always valid.
#![no_main]

use std::path::Path;

use relform_import::{Markup, paper};
use relform_model::{Context, FileSource};
use relform_syntax::{Diagnostic, Style, decode};

/// Every file that a paper asks for is the paper.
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
    for markup in [Markup::Markdown, Markup::Latex] {
        match paper::import(Path::new("paper"), markup, &source) {
            Err(failure) => drop(failure.render(Style::Plain)),
            Ok(paper) => {
                let context = Context::default();
                let model = context.load_text("draft", &paper.text, Path::new(""));
                let claims = model.and_then(|model| model.claims().map(|claims| claims.len()));
                assert_eq!(claims.ok(), Some(paper.links.len()), "{}", paper.text);
            }
        }
    }
});
