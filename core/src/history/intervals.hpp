#pragma once

#include <vector>

#include "newsvendor/backtest.hpp"

namespace newsvendor {

/// The mean of two or more values in the order of time, with Student's interval over the means of consecutive
/// batches. Good and bad days come in runs, so an interval from single days would be too narrow. The
/// standard error is taken as at least `least_error`.
Estimate mean_estimate(const std::vector<double>& series, double least_error = 0);

/// The same for a share, as Wilson's interval at the sample size that has the batches' error. It stays in [0,
/// 1], and has a width even when nothing went wrong.
Estimate share_estimate(const std::vector<double>& series);

}  // namespace newsvendor
