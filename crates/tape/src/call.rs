//! Calls the runtime for a kernel or a routine, as generated code would.

use relform_runtime::kernel;

use crate::{Kernel, Routine, Tape};

impl Kernel {
    /// Its value. `arguments` are as many as the tape gives it.
    pub fn call(self, arguments: &[f64]) -> f64 {
        let a = arguments;
        match self {
            Kernel::Exp => kernel::exp(a[0]),
            Kernel::ExpM1 => kernel::exp_m1(a[0]),
            Kernel::Ln => kernel::ln(a[0]),
            Kernel::Ln1p => kernel::ln_1p(a[0]),
            Kernel::Sqrt => kernel::sqrt(a[0]),
            Kernel::Pow => kernel::pow(a[0], a[1]),
            Kernel::Floor => kernel::floor(a[0]),
            Kernel::Ceil => kernel::ceil(a[0]),
            Kernel::Abs => kernel::abs(a[0]),
            Kernel::Min => kernel::min(a[0], a[1]),
            Kernel::Max => kernel::max(a[0], a[1]),
            Kernel::Product0 => kernel::product0(a[0], a[1]),
            Kernel::Exprel => kernel::exprel(a[0]),
            Kernel::ExpDivided2 => kernel::exp_divided2(a[0], a[1]),
            Kernel::ExpDivided => kernel::exp_divided(&mut a.to_vec()),
            Kernel::LnRemainder => kernel::ln_remainder(a[0], a[1]),
            Kernel::Gamma => kernel::gamma(a[0]),
            Kernel::LnGamma => kernel::ln_gamma(a[0]),
            Kernel::Polygamma => kernel::polygamma(a[0], a[1]),
            Kernel::Binomial => kernel::binomial(a[0], a[1]),
            Kernel::GammaP => kernel::gamma_p(a[0], a[1]),
            Kernel::GammaQ => kernel::gamma_q(a[0], a[1]),
            Kernel::GammaDensity => kernel::gamma_density(a[0], a[1]),
            Kernel::GammaHazard => kernel::gamma_hazard(a[0], a[1]),
            Kernel::BetaI => kernel::beta_i(a[0], a[1], a[2], a[3]),
            Kernel::BetaDensity => kernel::beta_density(a[0], a[1], a[2], a[3]),
        }
    }
}

impl Routine {
    /// Its results. An argument that is one number is a slice of one.
    pub fn call(self, tape: &Tape, arguments: &[&[f64]]) -> Vec<f64> {
        let a = arguments;
        let mut scratch = vec![
            0.0;
            match self {
                Routine::Chain | Routine::ChainSlope | Routine::Refine(_) => 0,
                Routine::Markov(n)
                | Routine::MarkovSlope(n)
                | Routine::MarkovMttf(n)
                | Routine::MarkovMttfSlope(n) => kernel::markov_scratch(n),
                Routine::Diagram(i) | Routine::DiagramSlope(i) | Routine::DiagramLate(i) =>
                    kernel::diagram_scratch(tape.table(i).len()),
            }
        ];
        match self {
            Routine::Chain => kernel::chain(a[0], a[1][0]).to_vec(),
            Routine::ChainSlope => kernel::chain_slope(a[0], a[1], a[2][0]).to_vec(),
            Routine::Markov(n) => kernel::markov(n, a[0], a[1][0], &mut scratch).to_vec(),
            Routine::MarkovSlope(n) => {
                kernel::markov_slope(n, a[0], a[1], a[2][0], &mut scratch).to_vec()
            }
            Routine::MarkovMttf(n) => vec![kernel::markov_mttf(n, a[0], &mut scratch)],
            Routine::MarkovMttfSlope(n) => {
                vec![kernel::markov_mttf_slope(n, a[0], a[1], &mut scratch)]
            }
            Routine::DiagramLate(i) => kernel::diagram_late(
                tape.table(i),
                a[0],
                a[1],
                a[2],
                a[3],
                a[4],
                a[5][0],
                &mut scratch,
            )
            .to_vec(),
            Routine::Refine(i) => vec![kernel::refine(tape.table(i), a[0], a[1][0], a[2][0])],
            Routine::Diagram(i) => {
                let mut out = vec![0.0; a[0].len() + 2];
                kernel::diagram(tape.table(i), a[0], a[1], &mut scratch, &mut out);
                out
            }
            Routine::DiagramSlope(i) => {
                let mut out = vec![0.0; a[0].len()];
                kernel::diagram_slope(tape.table(i), a[0], a[1], a[2], &mut scratch, &mut out);
                out
            }
        }
    }
}
