relform::formulas!(#[allow(deprecated)] "block pump = exponential(1e-6)");

fn main() {}
