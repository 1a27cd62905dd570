#pragma once

#include <vector>

#include "cycle/setting.hpp"

namespace newsvendor {

/// The service achieved so far in a run of periods, by one measure.
class AchievedService {
 public:
  AchievedService(Measure measure, std::size_t signal_count);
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

  bool in_stock_;
  /// No value of a continuous signal comes twice, so its lost sales are set against its mean demand, from
  /// here.
  const Problem* continuous_ = nullptr;
  /// One for each signal under the average fill rate, and otherwise one for all.
  std::vector<Group> groups_;
  int periods_ = 0;
  int stock_outs_ = 0;
};

}  // namespace newsvendor
