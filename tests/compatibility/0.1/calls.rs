//! A program on the macros, the runtime and the module for build scripts.

use relform::{Block, DomainError};

use super::close;

relform::include_formulas!("compatibility/0.1/program.rel");
relform::formulas!(
    #[allow(deprecated)]
    "block twin(lambda: rate) = parallel(repeat(2, exponential(lambda)))",
);

include!("generated.rs");

#[test]
fn the_macros_give_these_calls() -> Result<(), DomainError> {
    close(Twin::new(1e-3)?.mttf(), 1500.0);
    use_generated_code()
}

#[test]
fn a_name_of_ones_own_hides_the_librarys() -> Result<(), DomainError> {
    use relform::library::*;
    relform::formulas!("block erlang(p: probability) = p");
    close(Erlang::new(0.5)?.reliability(1.0), 0.5);
    close(HotPair::new(1.0)?.mttf(), 1.5);
    Ok(())
}

/// A lifetime that is uniform from 0 to 2 hours.
struct Uniform;

impl Block for Uniform {
    fn reliability(&self, t: f64) -> f64 {
        1.0 - t / 2.0
    }
    fn unreliability(&self, t: f64) -> f64 {
        t / 2.0
    }
    fn density(&self, _: f64) -> f64 {
        0.5
    }
    fn hazard(&self, t: f64) -> f64 {
        1.0 / (2.0 - t)
    }
    fn mttf(&self) -> f64 {
        1.0
    }
}

#[test]
fn five_methods_make_a_block() {
    let (block, mut out): (Box<dyn Block>, _) = (Box::new(Uniform), [0.0]);
    block.hazard_into(&[1.5], &mut out);
    close(out[0], 2.0);
}

#[test]
fn a_build_script_has_one_function() {
    let result: Result<(), relform::build::Error> = relform::build::generate("none.rel", "none.rs");
    let error: Box<dyn std::error::Error + Send + Sync> = result.unwrap_err().into();
    assert!(!error.to_string().is_empty());
}
