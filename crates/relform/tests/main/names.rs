//! Names that mean something else to Rust, in a module that has given Rust's own names away.

#![allow(dead_code, non_camel_case_types, non_upper_case_globals)]

use relform::Block as _;

use crate::close;

struct Option;
struct Block;
struct DomainError;
struct u32;
struct Some;
const lambda: () = ();
mod core {}
mod rt {}

relform::include_formulas!("tests/formulas/names.rel");
relform::formulas!("formula again(lambda: real) = 2*lambda");
relform::formulas!("// Nothing at all.");

#[test]
fn each_parameter_keeps_its_own_field() {
    let g = Keywords::new(0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
        .unwrap()
        .gradient()
        .hazard(1.0);
    assert_eq!(
        [g.lambda, g.type__, g.self_, g.gamma, g.λ, g.type_],
        [1., 2., 3., 4., 5., 6.]
    );
    let g = Locals::new(0., 0., 0., 0., 0., 0., 0., 0.)
        .unwrap()
        .gradient()
        .hazard(1.0);
    let fields = [g.t0, g.t1, g.v1, g.times, g.out, g.rt, g.None_, g.R];
    assert_eq!(fields, [1., 2., 3., 4., 5., 6., 7., 8.]);
    let g: CasesSlopes_ = Cases::new(0.0, 0.0, 0.0, 0.0)
        .unwrap()
        .gradient()
        .hazard(1.0);
    assert_eq!([g.L, g.l, g.f64, g.slopes], [1.0, 2.0, 3.0, 4.0]);
}

#[test]
fn each_definition_keeps_its_own_item() {
    close(TwinPump::new().unwrap().reliability(1.0), 0.1);
    close(TwinPump_::new().unwrap().reliability(1.0), 0.2);
    close(CasesSlopes::new().unwrap().reliability(1.0), 0.3);
    close(Result::new().unwrap().reliability(1.0), 0.4);
    close(Self_::new().unwrap().reliability(1.0), 0.5);
    close(Block1::new().unwrap().reliability(1.0), 0.6);
    close(R::new(0.5).unwrap().mttf(), 2.0);
    close(Насос::new(0.5).unwrap().mttf(), 2.0);
    let results = [fn_(1.0, 2.0), Ok_(2.0), f64(4), again(3.0)];
    assert_eq!(results, [Ok(3.0), Ok(4.0), Ok(5.0), Ok(6.0)]);
}

#[test]
fn the_macro_works_inside_a_function() {
    relform::formulas!("formula inner(x: real) = x^2");
    assert_eq!(inner(3.0), Ok(9.0));
}
