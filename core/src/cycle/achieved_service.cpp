#include "cycle/achieved_service.hpp"

#include <algorithm>

namespace newsvendor {

AchievedService::AchievedService(const Setting& setting)
    : setting_(&setting),
      groups_(setting.target.measure == Measure::average_fill ? setting.signal_count() : 1) {}

void AchievedService::clear() {
  std::fill(groups_.begin(), groups_.end(), Group{});
  periods_ = stock_outs_ = 0;
}

void AchievedService::add(std::size_t signal, double order, double demand) {
  const bool by_signal = groups_.size() > 1;
  Group& group = groups_[by_signal ? signal : 0];
  group.periods += 1;
  group.lost += std::max(0.0, demand - order);
  // No value of a continuous signal comes twice, so its lost sales are set against its mean demand.
  group.demand +=
      by_signal && setting_->model.range ? setting_->problem.signals[signal].demand->mean() : demand;
  ++periods_;
  stock_outs_ += demand > order;
}

double AchievedService::service() const {
  if (setting_->problem.in_stock_target()) return static_cast<double>(periods_ - stock_outs_) / periods_;
  double unfilled = 0;
  for (const Group& group : groups_) {
    if (group.lost > 0) unfilled += group.periods * group.lost / std::max(group.demand, group.lost);
  }
  return 1 - unfilled / periods_;
}

}  // namespace newsvendor
