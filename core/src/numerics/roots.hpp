#pragma once

#include <optional>

#include "numerics/function_ref.hpp"

namespace newsvendor {

/// A point and a function's value there.
struct Sample {
  double x = 0;
  double value = 0;
};

/// The last point found at which a function is positive, and the first at which it is not.
struct Crossing {
  double before = 0;
  double after = 0;
};

/// A few units in the last place.
constexpr double full_precision = 1e-15;

/// Where `f` stops being positive, given low.value > 0 ≥ high.value. `f` may jump, or rest at zero.
/// The two ends come within `precision` of each other relative to their size, however small that is.
/// The search also ends at a point where −`residual` < f ≤ 0. It is Boost's TOMS 748, and throws
/// std::runtime_error if that runs out of iterations first. If `most_calls` is positive it stops after that
/// many instead, with the bracket that it has.
Crossing find_crossing(FunctionRef f, Sample low, Sample high, double precision = full_precision,
                       double residual = 0, int most_calls = 0);

/// A point near a root, with the sizes of the argument and of the function over which the function bends.
struct Guess {
  double x = 0;
  double scale = 0;
  double value_scale = 0;
};

/// The root of a falling function by secant steps from a good guess, in a third of the calls that a
/// bracketing search takes. Gives up if a step leaves [low, high], or if `f` is not smooth there.
std::optional<double> polish_root(FunctionRef f, Guess guess, double low, double high);

/// The first x in [from, limit] at which `f` is not positive, or `limit` if there is none. `f` must change
/// sign at most once. `stride` is the first step of the search for a bracket, and `limit` may be infinite.
double first_non_positive(FunctionRef f, double from, double stride, double limit);

}  // namespace newsvendor
