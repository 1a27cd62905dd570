#pragma once

#include <algorithm>
#include <cmath>

namespace newsvendor {

/// The quantities that may be ordered: origin + k × step for whole k, or any at all when the step is 0.
struct Lattice {
  double origin = 0;
  double step = 0;

  [[nodiscard]] bool any_quantity() const { return step == 0; }
  /// The largest quantity that is at most x.
  [[nodiscard]] double down(double x) const {
    return any_quantity() || std::isinf(x) ? x : at(std::floor((x - origin) / step + rounding(x)));
  }
  /// The smallest quantity that is at least x.
  [[nodiscard]] double up(double x) const {
    return any_quantity() || std::isinf(x) ? x : at(std::ceil((x - origin) / step - rounding(x)));
  }
  /// Like `up`, but with no allowance for rounding: an order a hair short of a demand does not meet it.
  [[nodiscard]] double cover(double x) const { return up(x) >= x ? up(x) : up(x + step / 2); }
  /// The quantity just under one of the lattice.
  [[nodiscard]] double before(double quantity) const {
    return any_quantity() ? std::nextafter(quantity, 0.0) : down(quantity - step / 2);
  }
  /// Whether no quantity worth telling apart lies between two others.
  [[nodiscard]] bool adjacent(double low, double high) const {
    return high - low <= std::max(1.5 * step, resolution * high);
  }

 private:
  /// Of a quantity: the least difference worth telling apart, and the rounding of (x − origin) / step and of
  /// origin + k × step.
  static constexpr double resolution = 1e-14;
  static constexpr double quotient_rounding = 4e-15;
  static constexpr double sum_rounding = 1e-15;
  /// Nine decimals.
  static constexpr double decimal_scale = 1e9;

  /// How many steps x may be off by rounding alone.
  [[nodiscard]] double rounding(double x) const {
    return std::min(0.25, quotient_rounding * (std::abs(x) + std::abs(origin)) / step);
  }

  /// 0.7 × 90 falls just short of 63 in doubles, and would not meet a demand of 63; so land on the decimal.
  [[nodiscard]] double at(double steps) const {
    if (steps == 0) return origin;
    const double x = origin + steps * step;
    if (x == std::floor(x)) return x;
    const double decimal = std::round(x * decimal_scale) / decimal_scale;
    return std::abs(decimal - x) <= sum_rounding * (std::abs(x) + std::abs(origin)) ? decimal : x;
  }
};

}  // namespace newsvendor
