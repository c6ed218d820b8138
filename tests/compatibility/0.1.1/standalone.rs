//! A program on `relform gen program.rel --lang rust -o program.rs`.

mod program;

use program::*;

include!("generated.rs");

fn close(found: f64, expected: f64) {
    assert!((found / expected - 1.0).abs() < 1e-10, "{found} is not {expected}");
}

fn main() -> Result<(), DomainError> {
    use_generated_code()
}
