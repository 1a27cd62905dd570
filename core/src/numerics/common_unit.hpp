#pragma once

namespace newsvendor {

/// The largest number of which both are whole multiples, but for rounding. It is 0 if either is 0, or if it
/// would go into them over a million times, where rounding could pass for a unit.
double common_unit(double a, double b);

}  // namespace newsvendor
