#include "newsvendor/working.hpp"

#include "scenario_fields.hpp"

namespace newsvendor::js {

template <>
inline constexpr auto names<Stop> = std::array{"balanced", "floor", "ceiling", "kink", "fixed"};

template <>
inline constexpr auto fields<Margin> = std::tuple{
    field("cdf", &Margin::cdf),
    field("serviceSlope", &Margin::service_slope),
    field("gain", &Margin::gain),
    field("stop", &Margin::stop),
};

template <>
inline constexpr auto fields<CandidateOrder> = std::tuple{
    field("order", &CandidateOrder::order),
    field("share", &CandidateOrder::share),
    field("profit", &CandidateOrder::profit),
    field("service", &CandidateOrder::service),
    field("score", &CandidateOrder::score),
    field("planProfit", &CandidateOrder::plan_profit),
    field("planService", &CandidateOrder::plan_service),
};

template <>
inline constexpr auto fields<SignalWorking> = std::tuple{
    field("service", &SignalWorking::service),
    field("margin", &SignalWorking::margin),
    field("candidates", &SignalWorking::candidates),
};

template <>
inline constexpr auto fields<Working> = std::tuple{
    field("meanDemand", &Working::mean_demand),  field("signals", &Working::signals),
    field("commitment", &Working::commitment),   field("unwanted", &Working::unwanted),
    field("commitments", &Working::commitments),
};

static_assert(complete<Margin, CandidateOrder, SignalWorking, Working>);

EMSCRIPTEN_BINDINGS(shown_working) { expose<working>("working"); }

}  // namespace newsvendor::js
