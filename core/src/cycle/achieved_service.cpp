#include "cycle/achieved_service.hpp"

#include <algorithm>

namespace newsvendor {

AchievedService::AchievedService(Measure measure, std::size_t signal_count)
    : in_stock_(measure == Measure::in_stock), groups_(measure == Measure::average_fill ? signal_count : 1) {}

AchievedService::AchievedService(const Setting& setting)
    : AchievedService(setting.target.measure, setting.signal_count()) {
  if (setting.model.range) continuous_ = &setting.problem;
}

void AchievedService::clear() {
  std::fill(groups_.begin(), groups_.end(), Group{});
  periods_ = stock_outs_ = 0;
}

void AchievedService::add(std::size_t signal, double order, double demand) {
  const bool by_signal = groups_.size() > 1;
  Group& group = groups_[by_signal ? signal : 0];
  group.periods += 1;
  group.lost += std::max(0.0, demand - order);
  group.demand += by_signal && continuous_ ? continuous_->signals[signal].demand->mean() : demand;
  ++periods_;
  stock_outs_ += demand > order;
}

double AchievedService::service() const {
  if (in_stock_) return static_cast<double>(periods_ - stock_outs_) / periods_;
  double unfilled = 0;
  for (const Group& group : groups_) {
    if (group.lost > 0) unfilled += group.periods * group.lost / std::max(group.demand, group.lost);
  }
  return 1 - unfilled / periods_;
}

}  // namespace newsvendor
