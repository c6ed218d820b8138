//! The chance that the paper's rule lays a failure on each element.
//!
//! The rule draws `B_j` uniformly from `1 - p_j..1` and blames element `j` with the chance
//! `B_j / sum B`. Drawing that anew for each failure gives weights whose variance grows
//! geometrically with the count, so the draws are averaged out instead. As `1/S` is the integral of
//! `exp(-s*S)` over `s > 0`, the mean of `B_j / sum B` is one integral over the Laplace transforms of
//! the `B_j`, whatever their number.

/// The quadrature of that integral, for one size of assembly.
pub(super) struct UniformBlame {
    /// Each node `s`, and its weight.
    nodes: Vec<(f64, f64)>,
    tilted_means: Vec<f64>,
}

impl UniformBlame {
    pub fn new(elements: usize) -> UniformBlame {
        // The trapezoid rule under s = exp(x - exp(-x)), which suits an integrand that decays
        // exponentially or as a power. The sum of the B_j is of the order of their number.
        let node = |i: i32| {
            let x = 0.6 * f64::from(i);
            let s = (x - (-x).exp()).exp() * 2.0 / elements as f64;
            (s, s * (1.0 + (-x).exp()))
        };
        UniformBlame {
            nodes: (-4..=11).map(node).collect(),
            tilted_means: vec![0.0; elements],
        }
    }

    /// Writes each element's chance, from the elements' unreliabilities.
    pub fn chances(&mut self, unreliabilities: &[f64], chances: &mut [f64]) {
        let least_sum: f64 = unreliabilities.iter().sum();
        chances.fill(0.0);
        for &(s, weight) in &self.nodes {
            let mut transform = weight * (-least_sum * s).exp();
            for (mean, &q) in self.tilted_means.iter_mut().zip(unreliabilities) {
                // A variable uniform on 0..1: its transform at z, and its mean under exp(-z*x).
                let z = (1.0 - q) * s;
                let (factor, tilted) = if z < 0.02 {
                    (1.0 - z * (0.5 - z * (1.0 / 6.0 - z / 24.0)), 0.5 - z / 12.0)
                } else {
                    let tail = (-z).exp();
                    ((1.0 - tail) / z, 1.0 / z - tail / (1.0 - tail))
                };
                transform *= factor;
                *mean = q + (1.0 - q) * tilted;
            }
            for (chance, mean) in chances.iter_mut().zip(&self.tilted_means) {
                *chance += transform * mean;
            }
            if transform < 1e-8 && s * chances.len() as f64 > 2.0 {
                break;
            }
        }
        let total: f64 = chances.iter().sum();
        chances.iter_mut().for_each(|chance| *chance /= total);
    }
}

#[cfg(test)]
mod tests {
    use super::UniformBlame;

    #[test]
    fn the_quadrature_agrees_with_a_grid_over_the_draws() {
        for q in [[0.0, 0.3], [0.01, 0.02], [0.05, 0.999], [0.9, 0.2]] {
            let steps = 1000;
            let draw = |j: usize, i| q[j] + (1.0 - q[j]) * (f64::from(i) + 0.5) / f64::from(steps);
            let grid = (0..steps).flat_map(|a| (0..steps).map(move |b| (a, b)));
            let sum: f64 = grid
                .map(|(a, b)| draw(0, a) / (draw(0, a) + draw(1, b)))
                .sum();
            let mut chances = [0.0; 2];
            UniformBlame::new(2).chances(&q, &mut chances);
            let expected = sum / f64::from(steps * steps);
            assert!(
                (chances[0] - expected).abs() < 1e-6,
                "{chances:?} {expected}"
            );
        }
    }
}
