#pragma once

#include <optional>
#include <vector>

#include "daily/pauses.hpp"
#include "daily/root_model.hpp"
#include "newsvendor/scenario.hpp"

namespace newsvendor {

/// The morning's forecast of demand, which is the daily plan's signal.
class Forecaster {
 public:
  /// `days` must outlive it.
  explicit Forecaster(const std::vector<Day>& days) : days_(&days) {}

  /// For a day that lies `ahead` days after the next one. Both moments are 0 where nothing is on sale.
  [[nodiscard]] SampleMoments predict(const Day& day, std::size_t ahead = 0) const;
  /// The same for an average day, on sale or not.
  [[nodiscard]] SampleMoments typical() const;
  /// The family that suits the product, with these moments.
  [[nodiscard]] Demand demand(SampleMoments moments) const;
  void learn(DayDemand demand);

  [[nodiscard]] bool has_sold() const { return model_.has_value(); }
  [[nodiscard]] const Pauses& pauses() const { return pauses_; }
  /// Whether days with no sale are common, as with slow and lumpy products.
  [[nodiscard]] bool sparse() const { return sparse_; }

 private:
  [[nodiscard]] SampleMoments from_root(SampleMoments root) const;
  void start_with(DayDemand demand);

  const std::vector<Day>* days_;
  /// The first week from the first sale.
  std::vector<DayDemand> first_days_;
  std::optional<RootModel> model_;
  Pauses pauses_;
  bool whole_units_ = true;
  bool sparse_ = false;
  /// Far from normal, √demand gives the wrong moments. These measure by how much.
  RunningMean sold_{0.01};
  RunningMean expected_{0.01};
  RunningMean squared_error_{0.01};
};

}  // namespace newsvendor
