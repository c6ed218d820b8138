relform::include_formulas!(pump.rel);

fn main() {}
