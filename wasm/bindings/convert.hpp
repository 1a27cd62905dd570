#pragma once

/// Plain JavaScript values to and from C++ structs, by way of a tape. A struct takes part by listing its
/// `fields`, and an enum by listing its `names`. Nothing here hands JavaScript an object that it would have
/// to free.

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "newsvendor/error.hpp"
#include "tape.hpp"

namespace newsvendor::js {

using emscripten::val;

/// How a field with nothing in it is written: as `null` or `[]`, or not at all.
enum class Empty { written, left_out };

template <class Member>
struct Field {
  const char* key;
  Member member;
  Empty empty;
};

template <class Member>
constexpr Field<Member> field(const char* key, Member member, Empty empty = Empty::written) {
  return {key, member, empty};
}

/// Specialise as a tuple of `field`s.
template <class Struct>
inline constexpr auto fields = nullptr;

/// Specialise as an array of the enumerators' names, in their order.
template <class Enum>
inline constexpr auto names = nullptr;

template <>
inline constexpr auto names<ErrorCode> = std::array{"invalid", "infeasible", "ambiguous", "too-large"};

template <>
inline constexpr auto fields<Notice> =
    std::tuple{field("code", &Notice::code), field("message", &Notice::message)};

template <class T, template <class...> class Template>
inline constexpr bool is_a = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool is_a<Template<Arguments...>, Template> = true;

/// A whole number that is out of range becomes the nearest in range, which the core then refuses.
template <class T>
T narrowed(double number) {
  if constexpr (std::is_integral_v<T>) {
    using Limits = std::numeric_limits<T>;
    return static_cast<T>(std::fmin(std::fmax(number, Limits::lowest()), Limits::max()));
  } else {
    return number;
  }
}

/// A value that is absent leaves the target's default.
template <class T>
void read(TapeReader& in, T& target) {
  if (in.nothing()) return;
  if constexpr (std::is_arithmetic_v<T>) {
    target = narrowed<T>(in.number());
  } else if constexpr (std::is_same_v<T, std::string>) {
    target = in.text();
  } else if constexpr (std::is_enum_v<T>) {
    const auto name =
        std::find_if(names<T>.begin(), names<T>.end(), [&](auto text) { return in.text_is(text); });
    if (name == names<T>.end()) throw std::invalid_argument("An unknown name reached the core.");
    target = static_cast<T>(name - names<T>.begin());
  } else if constexpr (is_a<T, std::optional>) {
    read(in, target.emplace());
  } else if constexpr (is_a<T, std::vector>) {
    target.resize(in.list());
    for (auto& item : target) read(in, item);
  } else {
    const auto read_field = [&](auto... all) {
      return (... || (in.text_is(all.key) && (read(in, target.*all.member), true)));
    };
    for (in.object(); !in.nothing();) {
      if (std::apply(read_field, fields<T>)) continue;
      in.skip();  // The key,
      in.skip();  // and its value.
    }
  }
}

template <class T>
void write(TapeWriter& out, const T& source);

template <class T>
void write_field(TapeWriter& out, const char* key, const T& source, Empty empty) {
  if constexpr (is_a<T, std::optional>) {
    if (empty == Empty::left_out && !source) return;
  } else if constexpr (is_a<T, std::vector>) {
    if (empty == Empty::left_out && source.empty()) return;
  }
  out.name(key);
  write(out, source);
}

template <class T>
void write(TapeWriter& out, const T& source) {
  if constexpr (std::is_same_v<T, bool>) {
    out.boolean(source);
  } else if constexpr (std::is_arithmetic_v<T>) {
    out.number(source);
  } else if constexpr (std::is_same_v<T, std::string>) {
    out.text(source);
  } else if constexpr (std::is_enum_v<T>) {
    out.name(names<T>[static_cast<std::size_t>(source)]);
  } else if constexpr (is_a<T, std::optional>) {
    source ? write(out, *source) : out.nothing();
  } else if constexpr (is_a<T, std::vector>) {
    out.list(source.size());
    for (const auto& item : source) write<typename T::value_type>(out, item);
  } else {
    out.object();
    std::apply([&](auto... all) { (write_field(out, all.key, source.*all.member, all.empty), ...); },
               fields<T>);
    out.nothing();
  }
}

/// Reads a list of arguments, and writes one value.
using Work = void (*)(TapeReader&, TapeWriter&);

/// The tape of `{ value }` with what `work` writes, or of `{ error }` with what it throws. An exception that
/// left C++ would lose its message and leak stack.
val reply(Work work, const val& inputs);

template <Work work>
void expose_work(const char* name) {
  emscripten::function(
      name, +[](val inputs) { return reply(work, inputs); });
}

template <class Result, class... Parameters>
void call(Result (*function)(Parameters...), TapeReader& in, TapeWriter& out) {
  std::tuple<std::decay_t<Parameters>...> arguments;
  std::size_t given = in.list();
  std::apply([&](auto&... all) { ((given > 0 ? (--given, read(in, all)) : void()), ...); }, arguments);
  write(out, std::apply(function, std::move(arguments)));
}

template <auto function>
void work_of(TapeReader& in, TapeWriter& out) {
  call(function, in, out);
}

/// Exports a function of the core for `engine.call(name, ...inputs)`.
template <auto function>
void expose(const char* name) {
  expose_work<work_of<function>>(name);
}

}  // namespace newsvendor::js
