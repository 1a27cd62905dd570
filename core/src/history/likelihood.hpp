#pragma once

#include "history/frequency_table.hpp"
#include "newsvendor/scenario.hpp"

namespace newsvendor {

/// The chance of the sales seen. Sales of x stand for demand within half a unit of recording from x, and a
/// sell-out for demand from there up. So families with and without a density compare fairly, and a day with
/// no sales rules none out.
class Likelihood {
 public:
  /// `counts`: the sales are whole numbers, and families of whole numbers will be tried.
  Likelihood(const FrequencyTable& frequencies, double sd, bool counts);

  [[nodiscard]] double log_of(const Demand& demand) const;
  /// The likeliest member of a family that `with_moments` builds, searched from `start`.
  [[nodiscard]] Demand maximise(Family family, SampleMoments start) const;

 private:
  FrequencyTable rows_;
  double unit_ = 1;
};

}  // namespace newsvendor
