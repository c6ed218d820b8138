//! The other way to the same code: a build script, which leaves it in a file.

fn main() -> Result<(), relform::build::Error> {
    relform::build::generate("formulas/stock.rel", "stock.rs")
}
