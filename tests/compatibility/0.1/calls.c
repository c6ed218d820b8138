// A program on `relform gen program.rel --lang c -o program.c`.
#define RELFORM_HEADER
#include "program.c"

#include <assert.h>
#include <math.h>

#define CLOSE(found, expected) assert(fabs((found) / (expected) - 1) < 1e-11)

int main(void) {
    const double r = 3 * exp(-1) - 2 * exp(-1.5), f = 3e-3 * (exp(-1) - exp(-1.5));
    const double rates[] = {1e-3, 2e-3};
    const double counts[] = {3, 4};
    double slopes[2];

    CLOSE(pair_reliability(1e-3, 0.5, 1000), r);
    CLOSE(pair_unreliability(1e-3, 0.5, 1000), 1 - r);
    CLOSE(pair_density(1e-3, 0.5, 1000), f);
    CLOSE(pair_hazard(1e-3, 0.5, 1000), f / r);
    CLOSE(pair_mttf(1e-3, 0.5), 5000.0 / 3);
    CLOSE(pair_linearized_unreliability(1e-3, 0.5, 10), 0.75e-4);
    CLOSE(pair_reliability_gradient(1e-3, 0.5, 1000, slopes), r);
    CLOSE(slopes[0], -1e6 * f);
    CLOSE(pair_mttf_gradient(1e-3, 0.5, slopes), 5000.0 / 3);
    CLOSE(slopes[1], -1000 / 2.25);
    CLOSE(vote_mttf(2, 3, 1e-3), 2500.0 / 3);
    CLOSE(stock_mttf(rates, 2), 1500);
    CLOSE(whole_plant_mttf(), 2 / 1.6e-4 - 1 / 2.7e-4);

    CLOSE(needed_gradient(0.5, 1, slopes), 2);
    CLOSE(slopes[0], 8);
    CLOSE(total(counts, 2, rates, 2), 11e-3);
    CLOSE(flat(1e-3, 5), 1e-3);
    CLOSE(type(1) + gamma_(1) + range(1) + max(1), 14);
    assert(isnan(needed(1, 0)) && isnan(pair_hazard(1e-3, 0.5, -1)));
    return 0;
}
