#pragma once

#include <vector>

#include "cycle/setting.hpp"

namespace newsvendor {

/// The service achieved so far in one cycle, by the target's measure.
class AchievedService {
 public:
  explicit AchievedService(const Setting& setting);

  void clear();
  void add(std::size_t signal, double order, double demand);
  [[nodiscard]] double service() const;
  [[nodiscard]] int periods() const { return periods_; }
  [[nodiscard]] int stock_outs() const { return stock_outs_; }

 private:
  struct Group {
    double periods = 0;
    double demand = 0;
    double lost = 0;
  };

  const Setting* setting_;
  /// One for each signal under the average fill rate, and otherwise one for all.
  std::vector<Group> groups_;
  int periods_ = 0;
  int stock_outs_ = 0;
};

}  // namespace newsvendor
