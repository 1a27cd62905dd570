#pragma once

#include "convert.hpp"
#include "newsvendor/backtest.hpp"

namespace newsvendor::js {

template <>
inline constexpr auto fields<Estimate> = std::tuple{
    field("value", &Estimate::value), field("low", &Estimate::low), field("high", &Estimate::high)};

template <>
inline constexpr auto fields<TrackRecord> = std::tuple{
    field("profit", &TrackRecord::profit),
    field("service", &TrackRecord::service),
    field("leftover", &TrackRecord::leftover),
    field("lostSales", &TrackRecord::lost_sales),
};

template <>
inline constexpr auto names<Verdict> = std::array{"helps", "unclear", "no-help"};

template <>
inline constexpr auto names<TargetResult> = std::array{"met", "within-chance", "missed"};

template <>
inline constexpr auto fields<BacktestScore> = std::tuple{
    field("plan", &BacktestScore::plan),
    field("flat", &BacktestScore::flat),
    field("gain", &BacktestScore::gain),
    field("fairGain", &BacktestScore::fair_gain),
    field("runningGain", &BacktestScore::running_gain),
    field("verdict", &BacktestScore::verdict),
    field("targetResult", &BacktestScore::target_result),
    field("unverifiedPeriods", &BacktestScore::unverified_periods),
};

}  // namespace newsvendor::js
