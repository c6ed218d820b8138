//! Any bytes are decoded and parsed, and every error can be shown.
#![no_main]

use relform_syntax::{Sources, Style, decode, parse_expression, parse_file};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes, None) else {
        return;
    };
    let mut sources = Sources::new();
    let file = sources.add("fuzz.rel", &text);
    let mut errors = parse_file(&sources, file).err().unwrap_or_default();
    errors.extend(parse_expression(&sources, file).err());
    for error in errors {
        assert!(error.span().is_some(), "no place: {}", error.message);
        error.render(&sources, Style::Plain);
    }
});
