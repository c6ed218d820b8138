relform::formulas!("block pump(lambda: rate) = exp(-lambda*t");

fn main() {}
