#include "analysis/free_commitment.hpp"

#include "solvers/optimise.hpp"
#include "solvers/solve_model.hpp"

namespace newsvendor {
namespace {

double best_profit(const Model& model) {
  const Problem& problem = model.problem;
  if (problem.lowest_commitment() > problem.lattice().down(problem.max_order)) return -infinity;
  return if_feasible([&] { return solve_model(model).plan.profit; }).value_or(-infinity);
}

}  // namespace

Model with_free_commitment(const Model& model) {
  Model freed = model;
  freed.problem.fixed_commitment.reset();
  const double fixed = model.problem.fixed_commitment.value_or(0);
  if (freed.problem.lattice().down(fixed) == fixed) return freed;
  const double from_zero = best_profit(freed);
  if (from_zero == -infinity || from_zero < best_profit(model)) freed.problem.pack_origin = fixed;
  return freed;
}

}  // namespace newsvendor
