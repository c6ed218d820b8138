relform::formulas!(
    "block spare(lambda: rate) = exponential(lambda)
block pump(lambda: rate) = exp(-lamda*t)"
);

fn main() {
    let _ = (Pump::new(1e-6), Spare::new(1e-6));
}
