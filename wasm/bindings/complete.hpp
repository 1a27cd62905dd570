#pragma once

/// Checks at compile time that a table of `fields` has not fallen behind its struct.

#include <cstddef>
#include <tuple>
#include <utility>

#include "convert.hpp"

namespace newsvendor::js {

/// Converts to anything, so that a struct's members can be counted by how many initialisers it takes.
template <std::size_t>
struct AnyMember {
  template <class T>
  operator T() const;
};

template <class Struct, std::size_t... index>
constexpr bool takes_initialisers(std::index_sequence<index...> /*unused*/) {
  return requires { Struct{AnyMember<index>{}...}; };
}

template <class Struct>
inline constexpr std::size_t field_count = std::tuple_size_v<decltype(fields<Struct>)>;

/// Whether `fields` lists as many as the struct has members. A base class is one initialiser.
template <class Struct, class... Base>
constexpr bool lists_every_member() {
  constexpr std::size_t count = field_count<Struct> - (0 + ... + (field_count<Base> - 1));
  return takes_initialisers<Struct>(std::make_index_sequence<count>()) &&
         !takes_initialisers<Struct>(std::make_index_sequence<count + 1>());
}

/// For a `static_assert`, so that a member added in C++ cannot be forgotten here.
template <class... Struct>
inline constexpr bool complete = (lists_every_member<Struct>() && ...);

}  // namespace newsvendor::js
