//! Any text is loaded and checked, and its claims are judged and corrected.
#![no_main]

use std::path::Path;

use libfuzzer_sys::Corpus;
use relform_model::Context;
use relform_syntax::Style;

libfuzzer_sys::fuzz_target!(|text: &str| -> Corpus {
    // A `use` would read whatever file the fuzzer happened to spell.
    if text.contains("use") || !text.is_ascii() {
        return Corpus::Reject;
    }
    let context = Context::default();
let audited = context.load_text("fuzz.rel", text, Path::new(".")).and_then(|model| {
        for diagnostic in relform_audit::check(&model) {
            diagnostic.render(model.sources(), Style::Plain);
        }
        relform_audit::audit(&model)
    });
    if let Err(failure) = audited {
        failure.render(Style::Plain);
    }
    Corpus::Keep
});
