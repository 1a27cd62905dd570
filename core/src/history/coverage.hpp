#pragma once

#include "history/frequency_table.hpp"
#include "newsvendor/scenario.hpp"

namespace newsvendor {

/// Whether an order would have covered about the share of `periods` periods that `demand` claims for it.
/// `frequencies` has no sold-out periods. With F the fit and G the observed distribution, the fit fails if
///
///     |F(x) − G(x)| > max(0.05, 2.5 / periods, 2.5 √(F(x) (1 − F(x)) / periods))
///
/// for an order x that either puts at the median or above, where orders lie.
bool covers_as_claimed(const Demand& demand, const FrequencyTable& frequencies, double periods);

}  // namespace newsvendor
