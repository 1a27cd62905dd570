#pragma once

#include <cstddef>

namespace newsvendor {

/// A limit on a search, counted in points and states visited. Unlike a clock, it gives every machine the same
/// answer.
class Budget {
 public:
  /// Evaluating an order, or sorting a state into place, takes about as long as this many visits.
  static constexpr std::size_t evaluation_cost = 20;

  void spend(std::size_t visits) { left_ -= static_cast<double>(visits); }
  void give_up() { left_ = 0; }
  [[nodiscard]] bool spent() const { return left_ <= 0; }

 private:
  static constexpr double max_visits = 1e8;

  double left_ = max_visits;
};

}  // namespace newsvendor
