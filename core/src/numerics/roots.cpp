#include "numerics/roots.hpp"

#include <algorithm>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <cstdint>
#include <stdexcept>

#include "numerics/policy.hpp"

namespace newsvendor {
namespace {

/// No bracket need be narrower.
constexpr double tiniest = 1e-300;
/// TOMS 748 halves the bracket at least once in four calls, and 2,100 halvings span all doubles.
constexpr std::uintmax_t max_calls = 4 * 2100;
/// A bracket whose ends differ by a greater factor is first narrowed in its logarithm.
constexpr double widest_ratio = 256;

constexpr int max_secant_steps = 9;
/// Of the guess's scale. A shorter first step would leave too few digits in the slope.
constexpr double least_secant_step = 1e-8;
/// Of the guess's scale of values. Secant steps also shrink towards a jump, but the value there does not.
constexpr double largest_secant_residual = 1e-7;

/// Keeps interpolation finite, and counts zero as negative so that the search goes on to a plateau's start.
double tamed(double value) {
  if (std::isnan(value)) throw std::domain_error("A root was sought of a function that is not a number.");
  constexpr double huge = 1e100;
  return value > 0 ? std::clamp(value, 1 / huge, huge) : std::clamp(value, -huge, -1 / huge);
}

/// A crossing may lie hundreds of orders of magnitude below the bracket's top (gamma demand with a pole at
/// zero), where halving would take too long. This finds its magnitude first.
void narrow_magnitude(FunctionRef f, Sample& low, Sample& high) {
  double shrink = 0.25;
  while (low.x >= 0 && high.x > widest_ratio * low.x && high.x > tiniest) {
    const double x = low.x > 0 ? std::sqrt(low.x) * std::sqrt(high.x) : std::max(high.x * shrink, tiniest);
    shrink *= shrink;
    const Sample probe{x, f(x)};
    (probe.value > 0 ? low : high) = probe;
  }
}

}  // namespace

Crossing find_crossing(FunctionRef f, Sample low, Sample high, double precision, double residual,
                       int most_calls) {
  narrow_magnitude(f, low, high);
  bool settled = false;
  const auto tracked = [&](double x) {
    const double value = f(x);
    settled = settled || (value <= 0 && value > -residual) || --most_calls == 0;
    return tamed(value);
  };
  const auto close = [&](double a, double b) {
    return settled || b - a <= std::max(tiniest, precision * std::max(std::abs(a), std::abs(b)));
  };
  if (close(low.x, high.x)) return {low.x, high.x};
  std::uintmax_t calls = max_calls;
  const auto [before, after] = boost::math::tools::toms748_solve(
      tracked, low.x, high.x, tamed(low.value), tamed(high.value), close, calls, MathPolicy());
  if (!close(before, after)) throw std::runtime_error("A search for a root ran out of iterations.");
  return {before, after};
}

std::optional<double> polish_root(FunctionRef f, Guess guess, double low, double high) {
  if (!(guess.x > low && guess.x < high && guess.scale > 0)) return {};
  Sample last{guess.x, f(guess.x)};
  double step = std::copysign(std::clamp(std::abs(last.value) / guess.value_scale, least_secant_step, 1.0),
                              last.value) *
                guess.scale / 2;
  for (int round = 0; round < max_secant_steps; ++round) {
    const double x = last.x + step;
    if (!(x >= low && x <= high)) return {};
    const Sample next{x, f(x)};
    const double slope = (next.value - last.value) / (next.x - last.x);
    if (!(slope < 0)) return {};
    const double previous_step = step / guess.scale;
    step = -next.value / slope;
    // A secant step leaves an error of about the product of the last two.
    const double error = std::abs(step * previous_step);
    if (error < full_precision * guess.scale &&
        std::abs(next.value) < largest_secant_residual * guess.value_scale)
      return std::clamp(x + step, low, high);
    last = next;
  }
  return {};
}

double first_non_positive(FunctionRef f, double from, double stride, double limit) {
  Sample low{from, f(from)};
  if (low.value <= 0) return from;
  stride = std::max({stride, full_precision * std::abs(from), tiniest});
  while (low.x < limit) {
    const double x = std::min(low.x + stride, limit);
    if (std::isinf(x)) break;
    const Sample high{x, f(x)};
    if (high.value <= 0) return find_crossing(f, low, high).after;
    low = high;
    stride *= 3;
  }
  return limit;
}

}  // namespace newsvendor
