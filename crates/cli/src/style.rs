//! Whether the output has colours.

use std::io;

use anstream::{AutoStream, ColorChoice};
use relform_syntax::Style;

fn style_of(choice: ColorChoice) -> Style {
    match choice {
        ColorChoice::Never => Style::Plain,
        _ => Style::Coloured,
    }
}

/// The style for standard output: coloured on a terminal, unless `NO_COLOR` is set.
pub fn style() -> Style {
    style_of(AutoStream::choice(&io::stdout()))
}

/// The style for standard error.
pub fn note_style() -> Style {
    style_of(AutoStream::choice(&io::stderr()))
}
