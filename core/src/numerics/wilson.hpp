#pragma once

#include <algorithm>
#include <cmath>

namespace newsvendor {

/// The standard normal's 97.5% quantile.
constexpr double z_95 = 1.959963984540054;

struct ShareInterval {
  double low = 0;
  double high = 0;
};

/// Wilson's score interval for a share seen in `trials` trials: every p with |share − p| ≤ z √(p (1 − p) /
/// trials). It stays in [0, 1], and has a width even where all trials or none succeed.
inline ShareInterval wilson_interval(double share, double trials, double z = z_95) {
  const double weight = z * z / trials;
  const double centre = (share + weight / 2) / (1 + weight);
  const double half_width = std::sqrt(weight * (share * (1 - share) + weight / 4)) / (1 + weight);
  return {std::clamp(centre - half_width, 0.0, share), std::clamp(centre + half_width, share, 1.0)};
}

}  // namespace newsvendor
