#pragma once

#include <string>
#include <vector>

#include "cycle/setting.hpp"

namespace newsvendor {

/// Whether a limit on orders leaves any policy that meets the target on every path. A signal whose maximum
/// demand is above the limit may always bring a stock-out, so no path may have more of those than are
/// allowed.
class Guarantee {
 public:
  explicit Guarantee(const Setting& setting);

  /// The largest order at this commitment.
  [[nodiscard]] double limit_at(double commitment) const;
  [[nodiscard]] bool covers(std::size_t signal, double limit) const { return needs_[signal] <= limit; }
  [[nodiscard]] bool holds(const Horizon& horizon, double limit) const;
  /// The largest Mₓ.
  [[nodiscard]] double largest_need() const;
  /// The smallest limit under which it holds.
  [[nodiscard]] double least_limit(const Horizon& horizon) const;
  /// Why it does not hold at the scenario's limit, and the cure.
  [[nodiscard]] std::string obstacle() const;
  /// Why no policy reaches a confidence above `best_chance`, and the cure. `limited`: the limit is to blame.
  [[nodiscard]] std::string shortfall(double best_chance, bool limited) const;
  /// The field that sets that limit.
  [[nodiscard]] const char* obstacle_path() const;

 private:
  const Setting* setting_;
  /// Mₓ; for a bin, the larger of those at its ends.
  std::vector<double> needs_;
};

}  // namespace newsvendor
