#pragma once

#include <memory>

#include "newsvendor/cycle.hpp"

/// The functions of cycle.hpp in a form that can be put down and taken up again, for a host with one thread.
namespace newsvendor {

class Steps {
 public:
  Steps() = default;
  Steps(const Steps&) = delete;
  Steps& operator=(const Steps&) = delete;
  virtual ~Steps() = default;

  /// Does a little, at most one long-run solve or one period of a recursion, and says whether more is left.
  virtual bool advance() = 0;
  /// Roughly the share that is done. It never falls.
  [[nodiscard]] virtual double progress() const = 0;
};

template <class Result>
class Job : public Steps {
 public:
  /// Complete once `advance` has returned false.
  Result result{};
};

template <class Result>
using JobPtr = std::unique_ptr<Job<Result>>;

template <class Result>
Result finish(const JobPtr<Result>& job) {
  while (job->advance()) {
  }
  return std::move(job->result);
}

JobPtr<Cycle> start_cycle(const Scenario& scenario, const CycleOptions& options);
JobPtr<std::optional<SafeTarget>> start_safe_target(const Scenario& scenario, const CycleOptions& options,
                                                    double confidence);
JobPtr<std::vector<CycleOrder>> start_cycle_orders(const Scenario& scenario, int periods,
                                                   const std::vector<CycleState>& states,
                                                   std::optional<double> confidence = {});
JobPtr<CycleCurve> start_cycle_curve(const Scenario& scenario, const std::vector<int>& periods,
                                     const std::vector<double>& commitments);
JobPtr<SimulatedCycle> start_simulation(const Scenario& scenario, const CycleOptions& options,
                                        CyclePolicy policy, std::optional<double> level);

}  // namespace newsvendor
