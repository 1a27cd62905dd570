#include "convert.hpp"

#include <exception>

namespace newsvendor::js {
namespace {

struct Failure {
  std::optional<ErrorCode> code;
  std::string path;
  std::string message;
};

val name_at(std::uintptr_t address) {
  return val(reinterpret_cast<const char*>(address));  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace

template <>
inline constexpr auto fields<Failure> = std::tuple{
    field("code", &Failure::code), field("path", &Failure::path), field("message", &Failure::message)};

val reply(Work work, const val& inputs) {
  std::vector<double> given(inputs["length"].as<std::size_t>());
  val(emscripten::typed_memory_view(given.size(), given.data())).call<void>("set", inputs);
  TapeReader in(given.data());
  // JavaScript reads it before the next call.
  static TapeWriter out;
  const auto begin = [](const char* key) {
    out.clear();
    out.object();
    out.name(key);
  };
  try {
    begin("value");
    work(in, out);
  } catch (const InputError& error) {
    begin("error");
    write(out, Failure{error.code(), error.path(), error.what()});
  } catch (const std::exception& error) {
    begin("error");
    write(out, Failure{{}, "", error.what()});
  }
  out.nothing();
  return val(emscripten::typed_memory_view(out.tape().size(), out.tape().data()));
}

EMSCRIPTEN_BINDINGS(convert) { emscripten::function("nameAt", name_at); }

}  // namespace newsvendor::js
