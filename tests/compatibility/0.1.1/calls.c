// A program on `relform gen program.rel --lang c -o program.c`.
#define RELFORM_HEADER
#include "program.c"

#include <assert.h>
#include <math.h>

#define CLOSE(found, expected) assert(fabs((found) / (expected) - 1) < 1e-10)

int main(void) {
    const double rates[] = {1e-3, 2e-3}, hot[] = {1, 1}, x[] = {0.2, 0.9};
    double numbers[2];

    const rf_errors life = warm_mttf_errors(rates, hot, numbers);
    CLOSE(life.value, 1000);
    CLOSE(life.deviation, 1000.0 / 3);
    CLOSE(life.lower, 750);
    CLOSE(life.upper, 1500);
    assert(life.is_tight && numbers[0] == 1 && numbers[1] == 0);
    CLOSE(supplied_hazard_errors(1, NULL).upper, 5.1e-3);
    CLOSE(hump_errors(x, 4, NULL).upper, 1);

    CLOSE(pump_unavailability(1e-3, 0.099, 10), 0.01 * (1 - exp(-1)));
    CLOSE(pump_long_run_unavailability_gradient(1e-3, 0.099, numbers), 0.01);
    CLOSE(numbers[0], 9.9);
    CLOSE(pump_mean_down_time(1e-3, 0.099), 1 / 0.099);
    return 0;
}
