#pragma once

#include <cstddef>

namespace newsvendor {

/// A limit on a search, counted in points and states visited. Unlike a clock, it gives every machine the same
/// answer.
class Budget {
 public:
  void spend(std::size_t visits) { left_ -= static_cast<double>(visits); }
  void give_up() { left_ = 0; }
  [[nodiscard]] bool spent() const { return left_ <= 0; }

 private:
  double left_ = 1e8;
};

}  // namespace newsvendor
