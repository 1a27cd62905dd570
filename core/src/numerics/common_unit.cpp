#include "numerics/common_unit.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace newsvendor {
namespace {

constexpr double most_units = 1e6;
/// Of the larger number. Euclid's algorithm magnifies rounding by up to the number of units, so what is left
/// below the first share is taken for 0, and the unit is then checked to the second.
constexpr double euclid_rounding = 1e-8;
constexpr double multiple_rounding = 1e-14;

}  // namespace

double common_unit(double a, double b) {
  const double larger = std::max(a, b);
  const double smaller = std::min(a, b);
  if (smaller * most_units <= larger) return 0;
  while (b > euclid_rounding * larger) a = std::exchange(b, std::abs(std::remainder(a, b)));
  const double units = std::round(larger / a);
  if (!(units <= most_units)) return 0;
  const double unit = larger / units;
  return std::abs(std::remainder(smaller, unit)) <= multiple_rounding * larger ? unit : 0;
}

}  // namespace newsvendor
