#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "cycle/commitment_search.hpp"
#include "cycle/penalty_search.hpp"
#include "cycle/recursion.hpp"

namespace newsvendor {

/// The adaptive policy at the scenario's commitment, or at the best one. It meets the target in a share of
/// cycles, or with no `confidence` in all.
class AdaptiveSolver {
 public:
  AdaptiveSolver(const Setting& setting, Depth depth, std::optional<double> confidence);
  AdaptiveSolver(const AdaptiveSolver&) = delete;
  AdaptiveSolver& operator=(const AdaptiveSolver&) = delete;

  bool advance();
  [[nodiscard]] double progress() const;

  /// Why there is no such policy, or empty. A guarantee is ruled out at once; a confidence may be only when
  /// `advance` has returned false.
  [[nodiscard]] const std::string& obstacle() const { return obstacle_; }
  /// Throws the obstacle as an InputError, if there is one.
  void require_policy() const;
  /// Once `advance` has returned false. Throws as `require_policy` does.
  [[nodiscard]] const Recursion& recursion() const;

 private:
  /// Trying commitments, finding the penalty at the best one, and running the recursion that is kept.
  enum class Stage { commitment, penalty, policy };

  [[nodiscard]] bool guaranteed() const;
  void run(double penalty, Depth depth);
  void next_commitment();
  void next_penalty(PenaltySearch& penalties);
  [[nodiscard]] double penalty_near(double commitment) const;

  Precomputed precomputed_;
  Depth depth_;
  std::optional<double> allowed_risk_;
  Stage stage_ = Stage::commitment;
  std::unique_ptr<CommitmentSearch> search_;
  double commitment_ = 0;
  std::optional<PenaltySearch> penalties_;
  /// The commitments tried, and their penalties.
  std::vector<Sample> known_penalties_;
  std::unique_ptr<Recursion> recursion_;
  std::string obstacle_;
};

}  // namespace newsvendor
