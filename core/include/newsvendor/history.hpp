#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "newsvendor/error.hpp"
#include "newsvendor/scenario.hpp"

/// From past sales to the parts of a scenario. docs/data.md gives the methods.
namespace newsvendor {

/// One period's sales.
struct Observation {
  double sold = 0;
  /// If so, demand was at least `sold`.
  bool sold_out = false;
};

struct FitOptions {
  /// Absent: the family with the least Akaike criterion, or the observed table if no family suits the sales.
  std::optional<Family> family{};
  /// Whether that choice may fall on a family of whole numbers, given sales in whole numbers.
  bool allow_counts = true;
};

struct HistogramBin {
  double from = 0;
  double to = 0;
  /// The share of all periods that fall here, and of all periods that fall here and sold out.
  double share = 0;
  double sold_out_share = 0;
};

struct DemandFit {
  /// Of the family asked for, unless the sales rule it out: equal sales give constant demand.
  Demand demand;
  /// Of the sales as observed. The standard deviation divides by n − 1, and is 0 for one period.
  double mean = 0;
  double sd = 0;
  std::vector<HistogramBin> histogram;
};

/// Demand that explains the sales under one signal: by censored likelihood if some periods sold out, else by
/// their mean and standard deviation. Throws InputError.
DemandFit fit_demand(const std::vector<Observation>& sales, const FitOptions& options = {});

/// Rising, round numbers that cut `values` into at most `bins` bins of about equal count, none empty.
/// A value equal to an edge belongs above it. Throws InputError.
std::vector<double> equal_count_edges(const std::vector<double>& values, std::size_t bins);

/// The transition matrix of a sequence in which each of `signals` signals, numbered from 0, occurs. The last
/// period counts as followed by the first, so the chain is connected and keeps the observed shares.
/// Throws InputError.
std::vector<std::vector<double>> observed_transitions(const std::vector<std::size_t>& sequence,
                                                      std::size_t signals);

}  // namespace newsvendor
